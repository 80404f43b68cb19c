package mip

import (
	"regexp"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/scan"
)

type section int

const (
	inMaximise section = iota + 1
	inMinimise
	inRows
	inBounds
	inIntegers
	inBinaries
	inOther
	atEnd
)

var sections = map[string]section{
	"max": inMaximise, "maximize": inMaximise, "maximise": inMaximise, "maximum": inMaximise,
	"min": inMinimise, "minimize": inMinimise, "minimise": inMinimise, "minimum": inMinimise,
	"st": inRows, "s.t.": inRows, "st.": inRows, "subject to": inRows, "such that": inRows,
	"bound": inBounds, "bounds": inBounds,
	"int": inIntegers, "integer": inIntegers, "integers": inIntegers, "gen": inIntegers, "general": inIntegers, "generals": inIntegers,
	"bin": inBinaries, "binary": inBinaries, "binaries": inBinaries,
	"semi": inOther, "semis": inOther, "sos": inOther, "end": atEnd,
}

// A token's kind is 'a' for a name, '1' for a number, 's' for a section, 0 at the end, or one of + - : < > =.
type token struct {
	kind    byte
	text    string
	section section

	startsLine bool
}

// lexer cuts an LP file into tokens, and is one ahead of its reader.
type lexer struct {
	*scan.Scanner
	next token
	rest string // of the line
}

func (l *lexer) take() token {
	taken := l.next
	l.next = l.cut()
	return taken
}

var leadingNumber = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?`)

func (l *lexer) cut() token {
	startsLine := false
	for l.rest = strings.TrimSpace(l.rest); l.rest == "" || l.Err() != nil; l.rest = strings.TrimSpace(l.rest) {
		if !l.Line() {
			return token{}
		}
		l.rest, _, _ = strings.Cut(string(l.Rest()), `\`)
		startsLine = true
	}
	text, t, size := l.rest, token{kind: l.rest[0], startsLine: startsLine}, 1
	switch {
	case t.kind == '+' || t.kind == '-' || t.kind == ':':
	case t.kind == '<' || t.kind == '>' || t.kind == '=':
		size = len(text) - len(strings.TrimLeft(text, "<>="))
		t.kind = (strings.Trim(text[:size], "=") + "=")[0]
	case (t.kind == '.' || t.kind-'0' <= 9) && leadingNumber.MatchString(text):
		t.kind, size = '1', len(leadingNumber.FindString(text))
	default:
		t.kind, size = 'a', len(text)
		if end := strings.IndexAny(text[1:], " \t+-:<>="); end >= 0 {
			size = end + 1
		}
		if words := strings.Fields(text[:min(len(text), 12)]); startsLine && len(words) > 1 && sections[strings.ToLower(words[0]+" "+words[1])] != 0 {
			l.rest = strings.TrimSpace(text[len(words[0]):])[len(words[1]):]
			return token{'s', words[0], inRows, true}
		}
		t.section = sections[strings.ToLower(text[:size])]
		if startsLine && t.section != 0 && !strings.HasPrefix(text[size:], ":") {
			t.kind = 's'
		}
	}
	t.text, l.rest = text[:size], text[size:]
	return t
}

// atLabel reports whether the next token is a name followed by a colon.
func (l *lexer) atLabel() bool {
	return l.next.kind == 'a' && strings.HasPrefix(strings.TrimSpace(l.rest), ":")
}
