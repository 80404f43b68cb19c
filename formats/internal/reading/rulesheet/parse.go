package rulesheet

import (
	"cmp"
	"errors"
	"reflect"
	"regexp"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

var (
	errUnknown = errors.New(`write a flag's name and its value, like "At most | Teacher | 2 a day" or "Buffer | 15 min"; ` +
		"start a remark with #, or rename the sheet if it is not for Packsheet")
	errRepeated = errors.New("a row above says otherwise; keep one of them")
)

// resourceWords are what people call the one flag with other names that is no rule.
var resourceWords = vocabulary.Of("resources, ressource, recurso")

func isSpelling(flag, words string) bool {
	if rule := rules.Named(flag); rule != nil {
		return rule.Spellings[words]
	}
	return flag == "resource" && resourceWords[words]
}

// pairFor returns how a flag's NAME=VALUE is written, or nil if it takes none.
func pairFor(flag string) *rules.Pair {
	if rule := rules.Named(flag); rule != nil {
		return rule.Pair
	}
	return nil
}

// subjectOf returns what a NAME=VALUE is about. Of two with the same subject only one can hold.
func subjectOf(form *rules.Pair, pair string) string {
	at := strings.LastIndexByte(pair, '=')
	subject := value.Key(pair[:max(0, at)])
	if form.Aspect != nil {
		subject += "=" + form.Aspect(pair[at+1:])
	}
	return subject
}

func fieldCalled(text string) (reflect.StructField, bool) {
	words := strings.Join(value.Words(text), " ")
	for field := range reflect.TypeFor[formats.Mapping]().Fields() {
		if name := table.FlagName(field); words == strings.ReplaceAll(name, "-", " ") || isSpelling(name, words) {
			return field, true
		}
	}
	return reflect.StructField{}, false
}

var (
	amountFirst = regexp.MustCompile(`(?i)^(\d.*) (?:for each|for every|for|per|on|between|pro|je|par|por) (.+)$`)
	amountLast  = regexp.MustCompile(`(?i)^(?:for |on )?(?:each )?(\D+?)(?::| is)? (\d.*)$`)
	wordEnd     = regexp.MustCompile(`[\s:=]+|$`)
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
	row := strings.TrimSuffix(strings.Join(cells, " "), ".")
	for _, rule := range rules.All {
		if rule.Pair == nil || rule.Pair.Lead == nil {
			continue
		}
		if name, text, found := rule.Pair.Lead(row); found {
			field, ok = fieldCalled(rule.Name)
			return field, []string{name, text}, ok
		}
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
func pairOf(form *rules.Pair, values []string) string {
	if len(values) == 1 {
		values = splitPair(form, values[0])
	}
	if len(values) == 1 {
		return values[0]
	}
	return values[0] + "=" + strings.Join(values[1:], cmp.Or(form.Joiner, " "))
}

// splitPair returns the name and the value that share a cell, or else the cell alone.
func splitPair(form *rules.Pair, text string) []string {
	if strings.Contains(text, "=") || form.IsValue != nil && form.IsValue(text) {
		return []string{text}
	}
	if name, rest, found := strings.Cut(text, ": "); found {
		return []string{name, rest}
	}
	if !form.InSentence {
		return []string{text}
	}
	if match := amountFirst.FindStringSubmatch(text); match != nil {
		return []string{match[2], match[1]}
	}
	if match := amountLast.FindStringSubmatch(text); match != nil {
		return match[1:]
	}
	return []string{text}
}

// parse reads one row.
func parse(cells []string) (m formats.Mapping, err error) {
	field, values, ok := split(cells)
	if !ok {
		return m, errUnknown
	}
	flag, target := table.FlagName(field), reflect.ValueOf(&m).Elem().FieldByIndex(field.Index)
	if form := pairFor(flag); form != nil && len(values) > 0 {
		values = []string{pairOf(form, values)}
		if err := checkPair(form, values[0]); err != nil {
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

func checkPair(form *rules.Pair, pair string) error {
	if form.Check == nil || pair == table.None {
		return nil
	}
	return form.Check(pair)
}
