package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"path"
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/archive"
	"github.com/packsheet/packsheet/formats/internal/text/markup"
)

// Book is a workbook's parts, and where to find what among them.
type Book struct {
	parts    archive.Parts
	password string // set if it was encrypted
	main     string // the path of workbook.xml
	root     *markup.Element
	tabs     []tab
	// earlier names the sheets that an earlier annotation added.
	earlier []string
	// renamed has the names of the sheets that came in another format, by their names there.
	renamed map[string]string
}

// tab is a sheet of any kind, in the order of the workbook's tabs.
type tab struct {
	name    string
	element *markup.Element
	link
}

// link is a relationship from one part to another.
type link struct {
	id, kind, target string
	entry            *markup.Element
}

func open(data []byte, options formats.ReadOptions) (*Book, error) {
	password := ""
	if bytes.HasPrefix(data, []byte(archive.CompoundMark)) {
		var err error
		data, err = decrypt(data, options.Password)
		if err != nil {
			return nil, err
		}
		password = options.Password
	}
	parts, err := archive.Unpack(data, options.Limits)
	if err != nil {
		return nil, err
	}
	if bytes.Contains(parts["_rels/.rels"], []byte(strictHost)) {
		makeTransitional(parts)
	}
	b := &Book{parts: parts, password: password}
	return b, b.index()
}

func decrypt(data []byte, password string) (plain []byte, err error) {
	defer func() {
		if cause := recover(); cause != nil { // excelize trusts the lengths in the header
			plain, err = nil, archive.Damaged("its encryption header", fmt.Errorf("%v", cause))
		}
	}()
	if !bytes.Contains(data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k\x00a\x00g\x00e\x00")) {
		return nil, errors.New("this is an older Office file, not an .xlsx workbook; save it as .xlsx")
	}
	if password == "" {
		return nil, errors.New("the workbook is protected by a password; give it with --password")
	}
	if err := archive.CheckCompound(data); err != nil {
		return nil, err
	}
	plain, err = excelize.Decrypt(data, &excelize.Options{Password: password})
	if err != nil || !bytes.HasPrefix(plain, []byte(archive.ZipMark)) {
		return nil, errors.New("the password does not open this workbook; check --password")
	}
	return plain, nil
}

const strictHost = "http://purl.oclc.org/ooxml/"

var strictName = regexp.MustCompile(`"` + strictHost + `(\w+)/([\w/-]+)"| conformance="strict"`)

// makeTransitional rewrites a Strict workbook's namespaces, so that the parts we add belong with it.
func makeTransitional(parts archive.Parts) {
	renamed := strings.NewReplacer("extendedProperties", "extended-properties", "customProperties", "custom-properties")
	for name, data := range parts {
		if strings.HasSuffix(name, ".xml") || strings.HasSuffix(name, ".rels") {
			parts[name] = strictName.ReplaceAllFunc(data, func(found []byte) []byte {
				if m := strictName.FindSubmatch(found); m[1] != nil {
					return []byte(`"http://schemas.openxmlformats.org/` + string(m[1]) + "/2006/" + renamed.Replace(string(m[2])) + `"`)
				}
				return nil
			})
		}
	}
}

func (b *Book) index() (err error) {
	b.main = b.target("", "officeDocument")
	if b.main == "" || strings.HasSuffix(b.main, ".bin") {
		return errors.New("this archive is not an .xlsx workbook; open it in a spreadsheet program and save it as one")
	}
	b.root, err = b.parse(b.main)
	if err != nil {
		return err
	}
	links := b.links(b.main)
	b.tabs = nil
	for _, element := range b.root.Child("sheets").All() {
		t := tab{name: element.Attr("name"), element: element}
		for _, l := range links {
			if l.id == element.Attr("id") {
				t.link = l
			}
		}
		b.tabs = append(b.tabs, t)
	}
	if len(b.tabs) == 0 {
		return errors.New("this Office file has no sheets; give an Excel workbook")
	}
	return nil
}

func (b *Book) parse(part string) (*markup.Element, error) {
	root, err := markup.Parse(b.parts[part], nil)
	if err != nil {
		return nil, archive.Damaged(part, err)
	}
	return root, nil
}

func (b *Book) countsFrom1904() bool { return b.root.Child("workbookPr").Is("date1904") }

func linksPart(part string) string {
	folder, file := path.Split(part)
	return folder + "_rels/" + file + ".rels"
}

// links returns the relationships of a part to others in the workbook.
func (b *Book) links(part string) (links []link) {
	root, _ := b.parse(linksPart(part)) // most parts have none
	for _, entry := range root.All() {
		target, absolute := strings.CutPrefix(entry.Attr("Target"), "/")
		if !absolute {
			target = path.Join(path.Dir(part), target)
		}
		if entry.Attr("TargetMode") != "External" {
			links = append(links, link{entry.Attr("Id"), path.Base(entry.Attr("Type")), b.spelled(target), entry})
		}
	}
	return links
}

// spelled finds a part whatever the case of its name.
func (b *Book) spelled(part string) string {
	if _, exact := b.parts[part]; !exact {
		for name := range b.parts {
			if strings.EqualFold(name, part) {
				return name
			}
		}
	}
	return part
}

// target returns the part that another relates to in the given way, or nothing.
func (b *Book) target(part, kind string) string {
	for _, l := range b.links(part) {
		if l.kind == kind {
			return l.target
		}
	}
	return ""
}

func (b *Book) tab(name string) (tab, bool) {
	for _, t := range b.tabs {
		if strings.EqualFold(t.name, name) {
			return t, true
		}
	}
	return tab{}, false
}

// edit applies the changes that change makes to a part.
func (b *Book) edit(part string, change func(root *markup.Element, edits *markup.Edits)) error {
	root, err := b.parse(part)
	if err != nil {
		return err
	}
	var edits markup.Edits
	change(root, &edits)
	b.parts[part] = edits.Apply(b.parts[part])
	return nil
}
