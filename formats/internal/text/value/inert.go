package value

import (
	"strings"

	"github.com/packsheet/packsheet/solve"
)

// Inert keeps a spreadsheet from running text in a CSV file as a formula, by
// the leading apostrophe that marks text. Numbers stay numbers.
func Inert(text string) string {
	if len(text) < 2 || !strings.ContainsAny(text[:1], "=+-@\t\r") {
		return text
	}
	if _, err := solve.ParseDecimal(text); err == nil {
		return text
	}
	return "'" + text
}

// Unguarded undoes Inert.
func Unguarded(text string) string {
	if rest, guarded := strings.CutPrefix(text, "'"); guarded && Inert(rest) == text {
		return rest
	}
	return text
}
