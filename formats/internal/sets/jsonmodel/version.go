package jsonmodel

import (
	"math"
	"reflect"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/solve/schedule"
)

// A model is written in the oldest version that holds it. A plan has only the first.
const (
	firstVersion = 1
	// wholeVersion has the whole schedule, and no objects and constraints.
	wholeVersion = 2
	// rulesVersion adds Schedule.Rules.
	rulesVersion = 3
)

// These name the fields that version 1 has, and never change. So a new field needs a later version without being listed.
var (
	isFirstSchedule = setsOnly[schedule.Schedule]("Calendar Buffer Step Groups Resources Requests Earlier Keep")
	isFirstResource = setsOnly[schedule.Resource]("Name Kind Title Abstract Capacity Closures Family")
	isFirstRequest  = setsOnly[schedule.Request]("ID Label Rows Weight Parts Group Pin Skipped")
	isFirstPart     = setsOnly[schedule.Part]("Row Spans Windows Needs")
	isFirstNeed     = setsOnly[schedule.Need]("Resources Amount")
)

// setsOnly returns a test of whether all other fields of a struct are zero or empty.
func setsOnly[T any](names string) func(*T) bool {
	var others []int
	for field := range reflect.TypeFor[T]().Fields() {
		if !slices.Contains(strings.Fields(names), field.Name) {
			others = append(others, field.Index[0])
		}
	}
	return func(item *T) bool {
		fields := reflect.ValueOf(item).Elem()
		return !slices.ContainsFunc(others, func(index int) bool { return isSet(fields.Field(index)) })
	}
}

func isSet(field reflect.Value) bool {
	if field.Kind() == reflect.Slice {
		return field.Len() > 0
	}
	return !field.IsZero()
}

func versionOf(s *schedule.Schedule) int {
	switch {
	case len(s.Rules) > 0:
		return rulesVersion
	case isFirstSchedule(s) && s.Step <= math.MaxInt32 && all(s.Resources, isFirstResource) && all(s.Requests, requestFitsFirst):
		return firstVersion
	default:
		return wholeVersion
	}
}

func requestFitsFirst(r *schedule.Request) bool {
	return isFirstRequest(r) && len(r.Rows) > 0 && all(r.Parts, partFitsFirst)
}

func partFitsFirst(p *schedule.Part) bool {
	hasPlainWindow := len(p.Windows) == 0 || len(p.Windows) == 1 && p.Windows[0].First == 0
	return isFirstPart(p) && hasPlainWindow && all(p.Needs, func(n *schedule.Need) bool { return isFirstNeed(n) && n.Amount <= 1 })
}

func all[T any](list []T, test func(*T) bool) bool {
	for i := range list {
		if !test(&list[i]) {
			return false
		}
	}
	return true
}
