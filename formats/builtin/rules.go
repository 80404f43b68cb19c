package builtin

import (
	"cmp"

	"github.com/packsheet/packsheet/formats/internal/rules"
)

// A RuleFlag is a field of [formats.Mapping] that says what a plan must obey, and not how the sheet is laid out.
type RuleFlag struct {
	// Name is the flag's, which is the JSON key of its field.
	Name string
	// Usage is its help, with the value between backquotes.
	Usage string
	// Role is a short name for its column, if its value is just a column.
	Role string
	// Forms are the rule as sentences with blanks. Where several fit a value, the first is the one to show.
	Forms []RuleForm
}

// A RuleForm is one way to state a rule.
type RuleForm struct {
	// Group is the heading under which it is offered. A form without one only shows a value that no other fits.
	Group string `json:"group,omitempty"`
	// A blank in Text is {column}, {resource}, {number}, {date}, {text:an example} or {one of:shown=meant|...}.
	Text string `json:"text"`
	// Value is the flag's, with $0 for the first blank, $1 for the second and so on.
	Value string `json:"value"`
}

// RuleFlags lists the rules that a planner can state, for a program's help or form.
func RuleFlags() (flags []RuleFlag) {
	for _, rule := range rules.All {
		if !rule.HasFlag() {
			continue
		}
		flag := RuleFlag{Name: rule.Name, Usage: rule.Usage, Role: rule.Role}
		for _, form := range rule.Forms {
			own := RuleForm{Text: form.Text, Value: cmp.Or(form.Value, "$0")}
			if !form.IsFallback {
				own.Group = rule.Group
			}
			flag.Forms = append(flag.Forms, own)
		}
		flags = append(flags, flag)
	}
	return flags
}
