package rules_test

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/solve/schedule"
)

const root = "../../.."

// sourceOf joins the files that fit a pattern, apart from tests.
func sourceOf(t *testing.T, pattern string) (source string) {
	t.Helper()
	paths, _ := filepath.Glob(pattern)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if !strings.HasSuffix(path, "_test.go") {
			source += string(text)
		}
	}
	if source == "" {
		t.Fatalf("no file fits %s", pattern)
	}
	return source
}

// findAll returns the first group of each match.
func findAll(pattern, text string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	return found
}

func hasField(flag string) bool {
	for field := range reflect.TypeFor[formats.Mapping]().Fields() {
		if table.FlagName(field) == flag {
			return true
		}
	}
	return false
}

// lacks lists what is missing from a rule that has a flag.
func lacks(rule *rules.Rule, manual string) (missing []string) {
	for part, isThere := range map[string]bool{
		"a field in formats.Mapping":                hasField(rule.Name),
		"the name of its value in Usage":            strings.Count(rule.Usage, "`") == 2,
		"a Role, since its flag takes a column":     rule.Role != "" || !strings.Contains(rule.Usage, "`COLUMN`"),
		"a Group":                                   rule.Group != "",
		"a Form that the page offers":               slices.ContainsFunc(rule.Forms, func(f rules.Form) bool { return !f.IsFallback }),
		"either Bind or IsReadWithRows":             (rule.Bind != nil) != rule.IsReadWithRows,
		"a Pair, since its flag takes NAME=VALUE":   rule.Pair != nil || !strings.Contains(strings.Split(rule.Usage+"``", "`")[1], "="),
		"its flag in docs/planning.md or sheets.md": regexp.MustCompile("--" + rule.Name + `[^-a-z]`).MatchString(manual),
	} {
		if !isThere {
			missing = append(missing, part)
		}
	}
	slices.Sort(missing)
	return missing
}

func TestEveryRuleHasAllItsParts(t *testing.T) {
	manual := sourceOf(t, root+"/docs/planning.md") + sourceOf(t, root+"/docs/sheets.md")
	for _, rule := range rules.All {
		if !hasField(rule.Name) && !rule.HasFlag() {
			continue
		}
		if missing := lacks(rule, manual); missing != nil {
			t.Errorf("%s lacks %s", rule.Name, strings.Join(missing, "; "))
		}
	}
	if missing := lacks(&rules.Rule{Name: "bare", Usage: "`A=B`", IsReadWithRows: true}, manual); len(missing) != 5 {
		t.Errorf("a bare rule lacks only %q", missing)
	}
}

func TestEveryRuleIsListed(t *testing.T) {
	written := findAll(`(?s)= &Rule\{\s*Name: +"([a-z-]+)"`, sourceOf(t, "*.go"))
	for _, name := range written {
		if rules.Named(name) == nil {
			t.Errorf("%s is not in All", name)
		}
	}
	if len(written) != len(rules.All) {
		t.Errorf("%d rules are written, and %d listed", len(written), len(rules.All))
	}
}

func TestEveryBlankOfAFormIsInItsValue(t *testing.T) {
	for _, rule := range rules.All {
		for _, form := range rule.Forms {
			blanks := strings.Count(form.Text, "{")
			for i := range blanks {
				if !strings.Contains(form.Value, fmt.Sprint("$", i)) && (form.Value != "" || blanks > 1) {
					t.Errorf("%s: blank %d of %q is not in %q", rule.Name, i, form.Text, form.Value)
				}
			}
		}
	}
}

func TestEveryObstacleHasASentence(t *testing.T) {
	_, list, _ := strings.Cut(sourceOf(t, root+"/solve/schedule/obstacle.go"), "// The kinds of obstacle.")
	kinds := findAll(`(?m)^\t([A-Z]\w+) `, list)
	if len(kinds) <= int(schedule.Misplaced) {
		t.Fatalf("found only the kinds %v", kinds)
	}
	for kind, name := range kinds {
		if sentence := rules.SentenceFor(schedule.ObstacleKind(kind)); sentence == nil || sentence.Say == nil {
			t.Errorf("no rule has a sentence for %s", name)
		}
	}
}

func TestEveryRuleValueCanBeStored(t *testing.T) {
	types := findAll(`func \(\w+ \*?([A-Z]\w*)\) claim\(`, sourceOf(t, root+"/solve/schedule/rule_*.go"))
	source := sourceOf(t, "*.go")
	for _, name := range types {
		if !strings.Contains(source, "rule.(schedule."+name+")") {
			t.Errorf("no rule's Stored saves a schedule.%s", name)
		}
	}
	stored := slices.DeleteFunc(slices.Clone(rules.All), func(rule *rules.Rule) bool { return rule.Stored == nil })
	if len(stored) != len(types) {
		t.Errorf("%d rules have a Stored, for the types %v", len(stored), types)
	}
}
