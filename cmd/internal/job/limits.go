package job

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strings"

	"github.com/packsheet/packsheet/formats"
)

// LimitFlags adjust the limits; defaults is what their help shows.
func LimitFlags(defaults formats.Limits) (flags []Flag) {
	for _, limit := range []struct {
		name, what string
		field      func(*formats.Limits) *int64
	}{
		{"file-size", "bytes in a file", func(l *formats.Limits) *int64 { return &l.FileBytes }},
		{"unpacked-size", "bytes once unpacked", func(l *formats.Limits) *int64 { return &l.UnpackedBytes }},
		{"rows", "rows in a sheet", func(l *formats.Limits) *int64 { return &l.Rows }},
		{"columns", "columns in a sheet", func(l *formats.Limits) *int64 { return &l.Columns }},
		{"cells", "cells in all sheets", func(l *formats.Limits) *int64 { return &l.Cells }},
		{"objects", "objects", func(l *formats.Limits) *int64 { return &l.Objects }},
		{"edges", "edges, or members of all constraints", func(l *formats.Limits) *int64 { return &l.Edges }},
		{"options", "ways to grant requests that have a choice", func(l *formats.Limits) *int64 { return &l.Options }},
	} {
		flags = append(flags, Flag{
			Name: "max-" + limit.name, Usage: fmt.Sprintf("allow `N` %s (default %d)", limit.what, *limit.field(&defaults)),
			set: func(o *Options, value string) (err error) {
				*limit.field(&o.Read.Limits), err = parseAmount(value)
				return err
			},
		})
	}
	return flags
}

var amount = regexp.MustCompile(`^(?i)(\d[\d_]{0,15}) ?([kmg]?)(i?)b?$`)

// parseAmount reads 500, 20k, 64MB or 2GiB.
func parseAmount(value string) (int64, error) {
	if parts := amount.FindStringSubmatch(value); parts != nil {
		n, _ := parseCount(parts[1])
		base := 1000.0
		if parts[3] != "" {
			base = 1024
		}
		if total := float64(n) * math.Pow(base, float64(strings.Index(" kmg", cmp.Or(strings.ToLower(parts[2]), " ")))); total >= 1 && total < 1<<53 {
			return int64(total), nil
		}
	}
	return 0, fmt.Errorf("%q is not an amount above zero, such as 500000, 20M or 2GB", value)
}
