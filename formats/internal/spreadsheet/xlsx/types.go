package xlsx

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/markup"
)

const (
	typesPart  = "[Content_Types].xml"
	linksType  = "application/vnd.openxmlformats-package.relationships+xml"
	stylesType = "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"
)

// workbookTypes has the content type of workbook.xml for each ending of a file's name.
var workbookTypes = map[string]string{
	".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml",
	".xltx": "application/vnd.openxmlformats-officedocument.spreadsheetml.template.main+xml",
	".xlsm": "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
	".xltm": "application/vnd.ms-excel.template.macroEnabled.main+xml",
}

// declare gives parts their content types, in place of any listed for them. An empty type unlists a part.
func (b *Book) declare(types map[string]string) error {
	replaced := map[string]bool{}
	for part := range types {
		replaced["/"+strings.ToLower(part)] = true
	}
	return b.edit(typesPart, func(root *markup.Element, edits *markup.Edits) {
		var added strings.Builder
		linksAreTyped := false
		for _, entry := range root.Children {
			linksAreTyped = linksAreTyped || strings.EqualFold(entry.Attr("Extension"), "rels")
			if replaced[strings.ToLower(entry.Attr("PartName"))] {
				edits.Replace(entry, "")
			}
		}
		for _, part := range slices.Sorted(maps.Keys(types)) {
			if kind := types[part]; kind != "" && (kind != linksType || !linksAreTyped) {
				fmt.Fprintf(&added, `<Override PartName="/%s" ContentType="%s"/>`, markup.Escape(part), kind)
			}
		}
		edits.Append(root, prefixed(root.Prefix, added.String()))
	})
}

// fitType makes the workbook's type agree with a file's name, or else Excel refuses the file.
// Under any other name it is a workbook, and no longer a template.
func (b *Book) fitType(name string) error {
	ending, hasMacros := strings.ToLower(path.Ext(name)), b.hasMacros()
	if hasMacros && (ending == ".xlsx" || ending == ".xltx") {
		return fmt.Errorf("the workbook has macros, which Excel opens only from a file ending in .xlsm; write to one instead of %s", path.Base(name))
	}
	if workbookTypes[ending] == "" {
		ending = ".xlsx"
		if hasMacros || b.isMacroEnabled() {
			ending = ".xlsm"
		}
	}
	return b.declare(map[string]string{b.main: workbookTypes[ending]})
}

func (b *Book) hasMacros() bool { return b.target(b.main, "vbaProject") != "" }

func (b *Book) isMacroEnabled() bool {
	root, _ := b.parse(typesPart) // declare reports a damaged one
	return slices.ContainsFunc(root.All(), func(entry *markup.Element) bool {
		return entry.Attr("ContentType") == workbookTypes[".xlsm"] || entry.Attr("ContentType") == workbookTypes[".xltm"]
	})
}
