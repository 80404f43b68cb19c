package xlsx

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/markup"
)

// blankStyles stands in for the style sheet of a workbook that has none.
const blankStyles = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n" +
	`<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">` +
	`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
	`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`

// styleOrder is the order that the schema gives to the lists of a style sheet.
var styleOrder = []string{"numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs"}

// reservedStyles are the entries that spreadsheets expect at the head of each list.
var reservedStyles = map[string][]string{
	"fonts":   {`<font><sz val="11"/><name val="Calibri"/><family val="2"/></font>`},
	"fills":   {`<fill><patternFill patternType="none"/></fill>`, `<fill><patternFill patternType="gray125"/></fill>`},
	"borders": {`<border><left/><right/><top/><bottom/><diagonal/></border>`},
	"cellXfs": {`<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>`},
}

// A styleSheet appends to the lists of a styles.xml, whose own entries keep their bytes and their numbers.
type styleSheet struct {
	data  []byte
	root  *markup.Element
	lists map[string]*styleList
	// formats has the ids of number formats by their codes.
	formats    map[string]int
	lastFormat int
}

type styleList struct {
	element *markup.Element // nil if the style sheet lacks it
	// positions finds an entry by its XML, so that solving again adds nothing.
	positions map[string]int
	count     int
	added     string
}

func parseStyles(data []byte) (*styleSheet, error) {
	const lastBuiltInFormat = 163
	s := &styleSheet{data: data, lists: map[string]*styleList{}, formats: map[string]int{}, lastFormat: lastBuiltInFormat}
	var err error
	s.root, err = markup.Parse(data, nil)
	if err != nil {
		return nil, err
	}
	if len(s.root.Children) == 0 {
		return parseStyles([]byte(blankStyles))
	}
	for _, name := range styleOrder {
		list := &styleList{element: s.root.Child(name), positions: map[string]int{}}
		s.lists[name] = list
		for _, entry := range list.element.All() {
			list.positions[string(data[entry.Start:entry.End])] = list.count
			list.count++
		}
		for _, entry := range reservedStyles[name][min(list.count, len(reservedStyles[name])):] {
			list.push(prefixed(s.root.Prefix, entry))
		}
	}
	for _, entry := range s.root.Child("numFmts").All() {
		id := number(fallback(entry).Attr("numFmtId"))
		s.formats[fallback(entry).Attr("formatCode")], s.lastFormat = id, max(s.lastFormat, id)
	}
	for _, entry := range s.root.Child("dxfs").All() {
		s.lastFormat = max(s.lastFormat, number(fallback(entry).Child("numFmt").Attr("numFmtId")))
	}
	return s, nil
}

// fallback returns an entry or, if it offers alternatives, the one that every program understands.
func fallback(entry *markup.Element) *markup.Element {
	if plain := entry.Child("Fallback").All(); len(plain) > 0 {
		return plain[0]
	}
	return entry
}

func (l *styleList) push(xml string) {
	l.positions[xml], l.added = l.count, l.added+xml
	l.count++
}

// position returns where an entry stands in a list, adding it if need be.
func (s *styleSheet) position(name, xml string) int {
	list, xml := s.lists[name], prefixed(s.root.Prefix, xml)
	if _, listed := list.positions[xml]; !listed {
		list.push(xml)
	}
	return list.positions[xml]
}

// cellStyle returns the number by which a cell takes a look.
func (s *styleSheet) cellStyle(l Look) int {
	fill := 0
	if l.Fill != "" {
		fill = s.position("fills", `<fill><patternFill patternType="solid"><fgColor rgb="FF`+l.Fill+`"/></patternFill></fill>`)
	}
	return s.position("cellXfs", fmt.Sprintf(
		`<xf numFmtId="%d" fontId="%d" fillId="%d" borderId="%d"%s applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">%s</xf>`,
		s.format(l.Format), s.position("fonts", l.font()), fill, s.position("borders", l.border()), when(s.lists["cellStyleXfs"].count > 0, ` xfId="0"`), l.alignment()))
}

// tint returns the number by which a conditional format fills with a colour.
func (s *styleSheet) tint(colour string) int {
	return s.position("dxfs", `<dxf><fill><patternFill patternType="solid"><bgColor rgb="FF`+colour+`"/></patternFill></fill></dxf>`)
}

func (s *styleSheet) format(code string) int {
	if code == "" {
		return 0
	}
	if _, listed := s.formats[code]; !listed {
		s.lastFormat++
		s.formats[code] = s.lastFormat
		s.position("numFmts", fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="%s"/>`, s.lastFormat, markup.Escape(code)))
	}
	return s.formats[code]
}

// spliced returns the style sheet with what was added.
func (s *styleSheet) spliced() []byte {
	var edits markup.Edits
	for i, name := range styleOrder {
		list := s.lists[name]
		if list.added == "" {
			continue
		}
		count, tag := strconv.Itoa(list.count), markup.Qualified(s.root.Prefix, name)
		whole := "<" + tag + ` count="` + count + `">` + list.added + "</" + tag + ">"
		switch {
		case list.element == nil:
			edits.Insert(max(s.root.Open, endOfLast(s.root, styleOrder[:i]...)), whole)
		case len(list.element.Children) == 0:
			edits.Replace(list.element, whole)
		default:
			edits.Set(list.element, "count", count)
			edits.Append(list.element, list.added)
		}
	}
	return edits.Apply(s.data)
}

func when(wanted bool, xml string) string {
	if wanted {
		return xml
	}
	return ""
}

func (l Look) font() string {
	return fmt.Sprintf(`<font>%s<sz val="%g"/><color rgb="FF%s"/><name val="Calibri"/><family val="2"/></font>`,
		when(l.Bold, "<b/>")+when(l.Italic, "<i/>")+when(l.Underline, "<u/>"), cmp.Or(l.Size, 11), cmp.Or(l.Colour, "000000"))
}

func (l Look) border() string {
	var xml strings.Builder
	sides := []string{"left", cmp.Or(l.Box, l.Edge), "right", l.Box, "top", l.Box, "bottom", cmp.Or(when(l.Ruled, RuleColour), l.Box)}
	for side := range slices.Chunk(sides, 2) {
		if side[1] == "" {
			fmt.Fprintf(&xml, "<%s/>", side[0])
		} else {
			fmt.Fprintf(&xml, `<%[1]s style="thin"><color rgb="FF%[2]s"/></%[1]s>`, side[0], side[1])
		}
	}
	return "<border>" + xml.String() + "<diagonal/></border>"
}

func (l Look) alignment() string {
	horizontal := cmp.Or(when(l.Centred, ` horizontal="center"`), when(l.Left, ` horizontal="left"`))
	return "<alignment" + horizontal + ` vertical="center"` + when(l.Wrap, ` wrapText="1"`) + "/>"
}

// prefixed gives the elements of some XML a namespace prefix.
func prefixed(prefix, xml string) string {
	if prefix == "" {
		return xml
	}
	return strings.NewReplacer("</", "</"+prefix+":", "<", "<"+prefix+":").Replace(xml)
}
