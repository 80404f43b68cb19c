package server

import (
	"io"
	"math"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/templates"
)

// setting is a flag as a field of the page's form.
type setting struct {
	job.Flag
	Help string
}

// inPlainView are the settings that the page lays out itself. Rules are sentences, and the other sheet flags are listed under "More settings".
var inPlainView = []string{"sheet", "date-order"}

var pinFlags = []string{"must", "never", "unpin"}

func (s *server) showPage(w http.ResponseWriter, _ *http.Request) error {
	view := struct {
		Starters         []templates.Starter
		Settings         []setting
		Rules            []job.Flag
		Rulebook         rulebook
		Solvers, Formats []string
		MostBytes        int64
		Seconds, Minutes int
	}{Starters: templates.Starters(), Rulebook: newRulebook(), Solvers: builtin.SolverNames(), MostBytes: s.Limits.FileBytes, Seconds: int(s.Time.Seconds()), Minutes: int(math.Ceil(s.Expiry.Minutes()))}
	for _, flag := range slices.Concat(job.SheetFlags(), job.SteeringFlags(), job.InputFlags()) {
		if job.IsRule(flag.Name) || slices.Contains(pinFlags, flag.Name) {
			view.Rules = append(view.Rules, flag)
		} else if !slices.Contains(inPlainView, flag.Name) {
			help := valueName.ReplaceAllStringFunc(flag.Usage, func(name string) string {
				name = strings.Trim(name, "`")
				if len(name) > 1 && !strings.Contains(name, "=") {
					return strings.ToLower(name)
				}
				return name
			})
			view.Settings = append(view.Settings, setting{flag, strings.ToUpper(help[:1]) + help[1:]})
		}
	}
	for _, format := range builtin.Table() {
		if format.Writer != nil {
			view.Formats = append(view.Formats, format.Name)
		}
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	return s.page.Execute(w, view)
}

// A rulebook is what the page's scripts know of the rules.
type rulebook struct {
	Forms []ruleForm `json:"forms"`
	// Roles has a setting and its name for each rule that takes a column.
	Roles [][2]string `json:"roles"`
}

// A ruleForm is one of the sentences in which the page offers a rule.
type ruleForm struct {
	Setting string `json:"setting"`
	builtin.RuleForm
}

func newRulebook() (book rulebook) {
	for _, rule := range builtin.RuleFlags() {
		for _, form := range rule.Forms {
			book.Forms = append(book.Forms, ruleForm{Setting: rule.Name, RuleForm: form})
		}
		if rule.Role != "" {
			book.Roles = append(book.Roles, [2]string{rule.Name, rule.Role})
		}
	}
	return book
}

var valueName = regexp.MustCompile("`.*?`")

func sendTemplate(w http.ResponseWriter, r *http.Request) error {
	starter, err := templates.Named(strings.TrimSuffix(r.PathValue("name"), ".xlsx"))
	if err != nil {
		return refusal{http.StatusNotFound, err.Error()}
	}
	return sendFile(w, starter.Name+".xlsx", nil, func(w io.Writer) ([]formats.Notice, error) {
		_, err := w.Write(starter.Workbook)
		return nil, err
	})
}
