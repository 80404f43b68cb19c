package xlsx

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/markup"
)

const (
	stylesPart    = "xl/styles.xml"
	linkNamespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
)

// removeSheets deletes sheets that we added, with their drawings and charts.
func (b *Book) removeSheets(names []string) error {
	var gone []int
	var parts, ids []string
	for i, t := range b.tabs {
		if slices.Contains(names, t.name) {
			gone, ids, parts = append(gone, i), append(ids, t.id), append(parts, b.ownParts(t.target, t.kind)...)
		}
	}
	if gone == nil {
		return nil
	}
	// The order of calculation may name formulas that a user put on those sheets. Excel rebuilds it.
	for _, l := range b.links(b.main) {
		if l.kind == "calcChain" {
			ids, parts = append(ids, l.id), append(parts, l.target)
		}
	}
	unlisted := map[string]string{}
	for _, part := range parts {
		for _, name := range []string{part, linksPart(part)} {
			delete(b.parts, name)
			unlisted[name] = ""
		}
	}
	unlink := func(root *markup.Element, edits *markup.Edits) {
		for _, entry := range root.Children {
			if slices.Contains(ids, entry.Attr("Id")) {
				edits.Replace(entry, "")
			}
		}
	}
	return errors.Join(b.declare(unlisted), b.edit(linksPart(b.main), unlink),
		b.edit(b.main, func(root *markup.Element, edits *markup.Edits) { removeTabs(root, edits, gone) }), b.index())
}

// ownedKinds says which related parts belong to a part of each kind alone.
var ownedKinds = map[string][]string{"worksheet": {"drawing"}, "drawing": {"chart"}, "chart": {"chartStyle", "chartColorStyle"}}

// ownParts returns a part with those that only it uses.
func (b *Book) ownParts(part, kind string) []string {
	parts := []string{part}
	for _, l := range b.links(part) {
		if slices.Contains(ownedKinds[kind], l.kind) {
			parts = append(parts, b.ownParts(l.target, l.kind)...)
		}
	}
	return parts
}

// removeTabs takes sheets out of workbook.xml, and renumbers what counts sheets by position.
func removeTabs(root *markup.Element, edits *markup.Edits, gone []int) {
	renumber := func(position string) (string, bool) {
		before, isGone := slices.BinarySearch(gone, number(position))
		return strconv.Itoa(number(position) - before), isGone
	}
	for _, i := range gone {
		edits.Replace(root.Child("sheets").Children[i], "")
	}
	names := root.Child("definedNames")
	ours := func(name *markup.Element) bool {
		_, isGone := renumber(name.Attr("localSheetId"))
		return isGone && name.Attr("localSheetId") != ""
	}
	if names != nil && !slices.ContainsFunc(names.Children, func(name *markup.Element) bool { return !ours(name) }) {
		edits.Replace(names, "")
		names = nil
	}
	for _, name := range names.All() {
		if position, _ := renumber(name.Attr("localSheetId")); ours(name) {
			edits.Replace(name, "")
		} else if name.Attr("localSheetId") != "" {
			edits.Set(name, "localSheetId", position)
		}
	}
	firstVisible := "0"
	for i, sheet := range root.Child("sheets").Children {
		if position, isGone := renumber(strconv.Itoa(i)); !isGone && !isHidden(sheet) {
			firstVisible = position
			break
		}
	}
	for _, view := range root.Child("bookViews").All() {
		position, isGone := renumber(view.Attr("activeTab"))
		if isGone {
			position = firstVisible
		}
		edits.Set(view, "activeTab", position, "firstSheet", "")
	}
}

// grafter moves parts from a drawn workbook into the user's.
type grafter struct {
	from, to *Book
	types    map[string]string // of the drawn parts
	newTypes map[string]string
}

// Graft finishes a canvas and adds its pages, and the styles that now include theirs.
func (b *Book) Graft(c *Canvas) error {
	drawn, err := c.finish()
	if err != nil {
		return err
	}
	g := &grafter{from: drawn, to: b, types: map[string]string{}, newTypes: map[string]string{}}
	types, err := drawn.parse(typesPart)
	if err != nil {
		return err
	}
	for _, entry := range types.Children {
		g.types[strings.TrimPrefix(entry.Attr("PartName"), "/")] = entry.Attr("ContentType")
	}
	var links, tabs, names strings.Builder
	relate := func(kind, part string) (id string) {
		id = "packsheet-" + strings.TrimSuffix(path.Base(part), ".xml")
		fmt.Fprintf(&links, `<Relationship Id="%s" Type="%s/%s" Target="%s"/>`, id, linkNamespace, kind, relativeTo(b.main, part))
		return id
	}
	if styles := b.target(b.main, "styles"); styles != "" {
		b.parts[styles], g.newTypes[styles] = drawn.parts[stylesPart], stylesType
	} else {
		relate("styles", g.move(stylesPart))
	}
	sheetID := 0
	for _, t := range b.tabs {
		sheetID = max(sheetID, number(t.element.Attr("sheetId")))
	}
	for i, p := range c.pages {
		t, _ := drawn.tab(p.Name)
		state := "visible"
		if p.Hidden {
			state = "hidden"
		}
		fmt.Fprintf(&tabs, `<%s xmlns:r="%s" name="%s" sheetId="%d" state="%s" r:id="%s"/>`,
			markup.Qualified(b.root.Prefix, "sheet"), linkNamespace, markup.Escape(p.Name), sheetID+1+i, state, relate("worksheet", g.move(t.target)))
		if p.PrintTitles != "" {
			fmt.Fprintf(&names, `<%[1]s name="_xlnm.Print_Titles" localSheetId="%[2]d">%[3]s!%[4]s</%[1]s>`,
				markup.Qualified(b.root.Prefix, "definedName"), len(b.tabs)+i, markup.Escape(QuoteSheet(p.Name)), p.PrintTitles)
		}
	}
	addLinks := func(root *markup.Element, edits *markup.Edits) {
		edits.Append(root, prefixed(root.Prefix, links.String()))
	}
	return errors.Join(b.declare(g.newTypes), b.edit(linksPart(b.main), addLinks),
		b.edit(b.main, func(root *markup.Element, edits *markup.Edits) { addTabs(root, edits, tabs.String(), names.String()) }))
}

func addTabs(root *markup.Element, edits *markup.Edits, tabs, names string) {
	edits.Append(root.Child("sheets"), tabs)
	if list := root.Child("definedNames"); list != nil {
		edits.Append(list, names)
	} else if names != "" {
		list := markup.Qualified(root.Prefix, "definedNames")
		edits.Insert(endOfLast(root, "sheets", "functionGroups", "externalReferences"), "<"+list+">"+names+"</"+list+">")
	}
}

// endOfLast returns where the last child with one of the names ends. The schema fixes the order of children.
func endOfLast(parent *markup.Element, names ...string) (end int) {
	for _, child := range parent.Children {
		if slices.Contains(names, child.Name) {
			end = child.End
		}
	}
	return end
}

// move copies a drawn part, and those it relates to, under a name that is free.
func (g *grafter) move(part string) string {
	stem := strings.TrimRight(strings.TrimSuffix(part, ".xml"), "0123456789")
	moved := part
	for n := 1; g.to.parts[g.to.spelled(moved)] != nil || g.to.parts[g.to.spelled(linksPart(moved))] != nil; n++ {
		moved = fmt.Sprintf("%s%d.xml", stem, n)
	}
	g.to.parts[moved] = g.from.parts[part]
	g.newTypes[moved] = g.types[part]
	var edits markup.Edits
	for _, l := range g.from.links(part) {
		edits.Set(l.entry, "Target", "../"+strings.TrimPrefix(g.move(l.target), "xl/"))
	}
	if links := g.from.parts[linksPart(part)]; links != nil {
		g.to.parts[linksPart(moved)], g.newTypes[linksPart(moved)] = edits.Apply(links), linksType
	}
	return moved
}

func relativeTo(from, part string) string {
	if below, ok := strings.CutPrefix(part, path.Dir(from)+"/"); ok {
		return below
	}
	return "/" + part
}

// QuoteSheet spells a sheet's name as a reference needs it.
func QuoteSheet(name string) string { return "'" + strings.ReplaceAll(name, "'", "''") + "'" }
