package rulesheet

import (
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

var (
	errUnknown = errors.New(`write a flag's name and its value, like "At most | Teacher | 2 a day" or "Buffer | 15 min"; ` +
		"start a remark with #, or rename the sheet if it is not for Packsheet")
	errRepeated = errors.New("a row above says otherwise; keep one of them")
)

// spellings are what people call a flag, besides its name.
var spellings = map[string]vocabulary.Set{
	"at-most":     vocabulary.Of("max, maximum, maximal, limit, no more than, up to, höchstens, au plus, au maximum, como máximo, máximo, no máximo, al massimo, massimo, maximaal"),
	"budget":      vocabulary.Budget,
	"buffer":      vocabulary.Of("turnaround, changeover, gap, puffer, pufferzeit, battement, margen, intervalo"),
	"zone":        vocabulary.Of("time zone, timezone, zeitzone, fuseau horaire, zona horaria, fuso horário, fuso orario, tijdzone"),
	"travel":      vocabulary.Of("travel time, wegezeit, fahrzeit, reisezeit, trajet, temps de trajet, desplazamiento, reistijd"),
	"open":        vocabulary.Of("opening hours, opening times, öffnungszeiten, geöffnet, ouvert, abierto, openingstijden"),
	"unavailable": vocabulary.Of("closed, geschlossen, gesperrt, fermé, cerrado, gesloten"),
	"capacity":    vocabulary.Of("units, kapazität, capacité, capacidad"),
	"seats":       vocabulary.Of("plätze, sitzplätze, places, plazas"),
	"parts":       vocabulary.Of("divides into, divided room, teile"),
	"resource":    vocabulary.Of("resources, ressource, recurso"),
	"choice":      vocabulary.Of("choices"),
}

// pairs are the flags that take NAME=VALUE.
var pairs = value.Set("at-most, budget, capacity, unavailable, seats, equipment, parts, open, travel")

func flagName(field reflect.StructField) string {
	name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
	return name
}

// subjectOf returns what a NAME=VALUE is about. A limit for the day and one for the week can both hold.
func subjectOf(flag, pair string) string {
	at := strings.LastIndexByte(pair, '=')
	subject := value.Key(pair[:max(0, at)])
	if quota, ok := assign.ParseQuota(pair[at+1:]); ok && flag == "at-most" {
		return fmt.Sprint(subject, "=", quota.Per, quota.InSeconds)
	}
	return subject
}

func fieldCalled(text string) (reflect.StructField, bool) {
	words := strings.Join(value.Words(text), " ")
	for field := range reflect.TypeFor[formats.Mapping]().Fields() {
		if name := flagName(field); words == strings.ReplaceAll(name, "-", " ") || spellings[name][words] {
			return field, true
		}
	}
	return reflect.StructField{}, false
}

var (
	subjectFirst = regexp.MustCompile(`(?i)^(?:each |every )?(.+?):? (?:(?:has|gets|may have) )?(at most|no more than) (\d.*)$`)
	amountFirst  = regexp.MustCompile(`(?i)^(\d.*) (?:for each|for every|for|per|on|between|pro|je|par|por) (.+)$`)
	amountLast   = regexp.MustCompile(`(?i)^(?:for |on )?(?:each )?(\D+?)(?::| is)? (\d.*)$`)
	wordEnd      = regexp.MustCompile(`[\s:=]+|$`)
)

// split finds the flag that a row names, and what it says of it.
func split(cells []string) (field reflect.StructField, values []string, ok bool) {
	if len(cells) == 1 && strings.Contains(cells[0], " | ") {
		cells = strings.Split(cells[0], " | ")
	}
	field, ok = fieldCalled(cells[0])
	if ok {
		return field, cells[1:], true
	}
	if m := subjectFirst.FindStringSubmatch(strings.TrimSuffix(strings.Join(cells, " "), ".")); m != nil {
		field, ok = fieldCalled(m[2])
		return field, []string{m[1], m[3]}, ok
	}
	// The longest name wins: "End date" over "End".
	for _, end := range wordEnd.FindAllStringIndex(cells[0], 3) {
		if named, isFlag := fieldCalled(cells[0][:end[0]]); isFlag {
			field, ok = named, true
			values = append([]string{strings.Trim(strings.TrimSuffix(cells[0][end[1]:], "."), `"`)}, cells[1:]...)
		}
	}
	return field, values, ok
}

// pairOf writes a name and its value, in either order or in one sentence, as a flag has them.
func pairOf(flag string, values []string) string {
	if len(values) == 1 {
		text := values[0]
		if _, isLimit := assign.ParseQuota(text); strings.Contains(text, "=") || isLimit || flag != "at-most" && flag != "budget" && flag != "travel" && !strings.Contains(text, ": ") {
			return text
		}
		if name, rest, ok := strings.Cut(text, ": "); ok {
			values = []string{name, rest}
		} else if m := amountFirst.FindStringSubmatch(text); m != nil {
			values = []string{m[2], m[1]}
		} else if m := amountLast.FindStringSubmatch(text); m != nil {
			values = m[1:]
		} else {
			return text
		}
	}
	joiner := map[string]string{"parts": "+", "equipment": ", "}[flag]
	if joiner == "" {
		joiner = " "
	}
	return values[0] + "=" + strings.Join(values[1:], joiner)
}

// parse reads one row.
func parse(cells []string) (m formats.Mapping, err error) {
	field, values, ok := split(cells)
	if !ok {
		return m, errUnknown
	}
	flag, target := flagName(field), reflect.ValueOf(&m).Elem().FieldByIndex(field.Index)
	if pairs[flag] && len(values) > 0 {
		values = []string{pairOf(flag, values)}
		if err := checkPair(flag, values[0]); err != nil {
			return m, err
		}
	}
	text := strings.Join(values, ",")
	switch kind := target.Kind(); {
	case kind == reflect.Bool:
		isOn, isMark := value.Mark(text)
		target.SetBool(isOn || text == "")
		if !isMark && text != "" {
			err = errors.New("write yes or no beside it")
		}
	case text == "":
		err = errors.New("write its value in the next cell")
	case kind == reflect.Slice:
		target.Set(reflect.ValueOf(values))
	case kind == reflect.Int && text == table.None:
		target.SetInt(formats.NoHeader)
	case kind == reflect.Int:
		m.HeaderRow, err = strconv.Atoi(text)
		if err != nil {
			err = errors.New("write the number of a row beside it")
		}
	case len(values) > 1 && flag != "choice-points":
		err = errors.New("it takes one value; put remarks in a column headed Notes")
	default:
		target.SetString(text)
	}
	return m, err
}

func checkPair(flag, pair string) error {
	_, amount, isPair := strings.Cut(pair, "=")
	_, isLimit := assign.ParseQuota(amount)
	switch {
	case pair == table.None:
	case flag == "at-most" && (!isPair || !isLimit && strings.IndexAny(amount, "-0123456789") == 0):
		return errors.New(`write a column and its limit in all, a day or a week, like "At most | Teacher | 2 a day"`)
	case flag == "budget" && !value.IsNumber(amount):
		return errors.New(`write a column and its total, like "Budget | Cost | 100"`)
	}
	return nil
}
