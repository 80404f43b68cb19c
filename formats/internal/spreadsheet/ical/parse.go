package ical

import (
	"cmp"
	"fmt"
	"strings"

	ics "github.com/arran4/golang-ical"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/charset"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
)

// A component is what stands between a BEGIN and its END. The library's own keep no line numbers.
type component struct {
	kind       string
	line       int
	properties []*property
	children   []*component
}

type property struct {
	name, value string
	parameters  map[string][]string
	line        int
}

// used has the properties that bear on a plan. No other is parsed, so none can spoil a file.
var used = map[string]bool{
	"BEGIN": true, "END": true, "METHOD": true, "X-WR-TIMEZONE": true, "X-WR-CALNAME": true,
	"UID": true, "SEQUENCE": true, "SUMMARY": true, "STATUS": true, "TRANSP": true, "LOCATION": true, "RESOURCES": true, "ATTENDEE": true,
	"DTSTART": true, "DTEND": true, "DURATION": true, "RRULE": true, "RDATE": true, "EXRULE": true, "EXDATE": true, "RECURRENCE-ID": true,
	"TZID": true, "TZOFFSETFROM": true, "TZOFFSETTO": true,
}

// listComma stands for a comma that is part of a name in RESOURCES, which unescaping would make a separator.
const listComma = "\uE000"

func (p *property) parameter(name string) string {
	for key, values := range p.parameters {
		if strings.EqualFold(key, name) {
			return strings.Join(values, ",")
		}
	}
	return ""
}

func (c *component) all(name string) (found []*property) {
	for _, p := range c.properties {
		if p.name == name && (p.value != "" || name == "ATTENDEE") {
			found = append(found, p)
		}
	}
	return found
}

func (c *component) first(name string) *property {
	if found := c.all(name); found != nil {
		return found[0]
	}
	return nil
}

func (c *component) text(name string) string {
	if p := c.first(name); p != nil {
		return p.value
	}
	return ""
}

func (c *component) title() string {
	return fmt.Sprintf("%.60q", cmp.Or(c.text("SUMMARY"), c.text("UID"), c.text("TZID"), "untitled"))
}

// fault names an event and the line of one of its properties.
func (c *component) fault(line int, format string, args ...any) error {
	return formats.ErrorAt(line, "the event %s %s", c.title(), fmt.Sprintf(format, args...))
}

func unfoldedText(in formats.Input) (string, []formats.Notice, error) {
	data, err := scan.All(in)
	if err != nil {
		return "", nil, err
	}
	if !charset.IsWide(data) {
		data = []byte(unfold(string(data))) // a fold may cut a letter in two
	}
	text, _, warnings, err := charset.Decode(data, in.Options.Mapping.Encoding)
	return unfold(text), warnings, err
}

// unfold joins folded lines, and leaves blank ones in their place so that the others keep their numbers.
func unfold(text string) string {
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	var joined strings.Builder
	owed := 0
	for line := range strings.Lines(text) {
		line = strings.TrimRight(line, "\r\n")
		if line != "" && (line[0] == ' ' || line[0] == '\t') {
			line = line[1:]
		} else if line != "" {
			joined.WriteString(strings.Repeat("\n", owed))
			owed = 0
		}
		joined.WriteString(line)
		owed++
	}
	return joined.String()
}

// parse returns the calendars of a file.
func parse(text string, limits formats.Limits) ([]*component, error) {
	open, number, events := []*component{{}}, 0, int64(0)
	for line := range strings.Lines(text) {
		number++
		p, err := parseLine(strings.TrimSpace(line), number)
		if err != nil {
			return nil, err
		}
		if p == nil {
			continue
		}
		switch current, kind := open[len(open)-1], strings.ToUpper(p.value); {
		case len(open) == 1 && (p.name != "BEGIN" || kind != "VCALENDAR"):
			return nil, formats.ErrorAt(number, "%s stands outside BEGIN:VCALENDAR and END:VCALENDAR; export the calendar again", p.name)
		case p.name == "BEGIN" && kind == "VEVENT" && len(open) > 2, p.name == "END" && kind != current.kind:
			return nil, formats.ErrorAt(number, "the %.20s begun on line %d has no END before this line; export the calendar again", current.kind, current.line)
		case p.name == "BEGIN":
			child := &component{kind: kind, line: number}
			current.children, open = append(current.children, child), append(open, child)
			events++
			if events > limits.Rows {
				return nil, &formats.LimitError{Limit: "rows", Max: limits.Rows, What: fmt.Sprintf("by line %d the calendar has too many entries", number)}
			}
		case p.name == "END":
			open = open[:len(open)-1]
		default:
			current.properties = append(current.properties, p)
		}
	}
	if last := open[len(open)-1]; len(open) > 1 {
		return nil, formats.ErrorAt(number, "the file is cut short in the %.20s begun on line %d; export the calendar again", last.kind, last.line)
	}
	return open[0].children, nil
}

// parseLine returns nil for a line that is not used.
func parseLine(line string, number int) (*property, error) {
	end := strings.IndexAny(line, ";:")
	name := strings.ToUpper(line[:max(0, end)])
	if !used[name] {
		return nil, nil
	}
	if name == "RESOURCES" {
		line = strings.NewReplacer(`\\`, `\\`, `\,`, listComma).Replace(line)
	}
	parsed, err := ics.ParseProperty(ics.ContentLine(name + line[end:]))
	if err != nil || parsed == nil {
		if upper := strings.ToUpper(line); name == "ATTENDEE" && !strings.Contains(upper, "=ROOM") && !strings.Contains(upper, "=RESOURCE") {
			return nil, nil
		}
		return nil, formats.ErrorAt(number, "this %s is damaged; write it as NAME:value or NAME;PARAMETER=setting:value", name)
	}
	return &property{name, strings.TrimSpace(parsed.Value), parsed.ICalParameters, number}, nil
}
