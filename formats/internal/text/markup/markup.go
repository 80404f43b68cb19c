// Package markup reads XML into elements that know where they stand in the
// text, so that a document can be changed in a few places and stay the same,
// byte for byte, everywhere else.
package markup

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// An Element is named without its namespace prefix.
type Element struct {
	Name, Prefix string
	Attrs        []xml.Attr
	Text         string // directly inside it
	Children     []*Element
	// Start and End enclose the element, Open and Close its content.
	Start, Open, Close, End int
	// At is how much of its parent's Text came before it.
	At int

	heldBefore int
}

// mostElements bounds the memory of a tree.
const mostElements = 2_000_000

// Parse returns the root of a document. If take is not nil it sees each
// element once complete; those for which it returns true are left out of the
// tree, so a long document need not fit in memory twice.
func Parse(data []byte, take func(e, parent *Element) (bool, error)) (*Element, error) {
	decoder := xml.NewDecoder(bytes.NewReader(data))
	open, held := []*Element{{}}, 0
	for {
		before := int(decoder.InputOffset())
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			if len(open) > 1 || len(open[0].Children) == 0 {
				return nil, errors.New("the XML stops short")
			}
			return open[0].Children[0], nil
		}
		if err != nil {
			return nil, err
		}
		current := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			held++
			if held > mostElements {
				return nil, fmt.Errorf("the XML has over %d elements outside its rows", mostElements)
			}
			open = append(open, &Element{Name: token.Name.Local, Prefix: token.Name.Space, Attrs: token.Attr, Start: before, Open: int(decoder.InputOffset()), At: len(current.Text), heldBefore: held - 1})
		case xml.CharData:
			// The indentation of a long list would otherwise be copied over and over.
			if len(current.Text) < 1024 || len(bytes.TrimSpace(token)) > 0 {
				current.Text += string(token)
			}
		case xml.EndElement:
			if len(open) == 1 || token.Name.Local != current.Name {
				return nil, fmt.Errorf("the XML closes %q, which is not open", token.Name.Local)
			}
			current.Close, current.End, open = before, int(decoder.InputOffset()), open[:len(open)-1]
			parent, taken := open[len(open)-1], false
			if take != nil {
				taken, err = take(current, parent)
				if err != nil {
					return nil, err
				}
			}
			if taken {
				held = current.heldBefore
			} else {
				parent.Children = append(parent.Children, current)
			}
		}
	}
}

// Attr returns an attribute's value, or nothing.
func (e *Element) Attr(name string) string {
	if e != nil {
		for i := range e.Attrs {
			if e.Attrs[i].Name.Local == name {
				return e.Attrs[i].Value
			}
		}
	}
	return ""
}

// Is reports whether an attribute is true.
func (e *Element) Is(name string) bool { return e.Attr(name) == "1" || e.Attr(name) == "true" }

// Child returns the first child with the given name, or nil.
func (e *Element) Child(name string) *Element {
	for _, child := range e.All() {
		if child.Name == name {
			return child
		}
	}
	return nil
}

// All returns the children; a nil element has none.
func (e *Element) All() []*Element {
	if e == nil {
		return nil
	}
	return e.Children
}

// Tag returns the element's start tag with some attributes, given as name and
// value in turn, replaced. An empty value removes one.
func (e *Element) Tag(changes ...string) string {
	var tag strings.Builder
	tag.WriteString("<" + Qualified(e.Prefix, e.Name))
	write := func(name, value string) { tag.WriteString(" " + name + `="` + Escape(value) + `"`) }
	changed := map[string]bool{}
	for pair := range slices.Chunk(changes, 2) {
		changed[pair[0]] = true
		if pair[1] != "" {
			write(pair[0], pair[1])
		}
	}
	for _, attr := range e.Attrs {
		if name := Qualified(attr.Name.Space, attr.Name.Local); !changed[name] {
			write(name, attr.Value)
		}
	}
	if e.Open == e.End {
		return tag.String() + "/>"
	}
	return tag.String() + ">"
}

// Qualified returns a name with its prefix, if it has one.
func Qualified(prefix, name string) string {
	if prefix == "" {
		return name
	}
	return prefix + ":" + name
}

// Escape makes text safe inside an element or an attribute.
func Escape(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder cannot fail
	return escaped.String()
}
