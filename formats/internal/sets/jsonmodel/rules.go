package jsonmodel

import (
	"encoding/json"
	"fmt"

	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A storedRule is one of Schedule.Rules. The rule's own file says what its value looks like.
type storedRule struct {
	Name  string          `json:"rule"`
	Value json.RawMessage `json:"value"`
}

func storeRules(list []schedule.Rule) (stored []storedRule, err error) {
	for _, rule := range list {
		own, err := storeRule(rule)
		if err != nil {
			return nil, err
		}
		stored = append(stored, own)
	}
	return stored, nil
}

func storeRule(rule schedule.Rule) (storedRule, error) {
	for _, kind := range rules.All {
		if kind.Stored == nil {
			continue
		}
		if value, isOwn := kind.Stored.Save(rule); isOwn {
			text, err := json.Marshal(value)
			return storedRule{Name: kind.Name, Value: text}, err
		}
	}
	return storedRule{}, fmt.Errorf("a JSON model has no place for a rule of the type %T", rule)
}

func (l *loader) rule(stored storedRule) schedule.Rule {
	kind := rules.Named(stored.Name)
	if kind == nil || kind.Stored == nil {
		l.failf("a model can hold no such rule")
		return nil
	}
	rule, err := kind.Stored.Load(stored.Value)
	if err != nil {
		l.failf("its value cannot be read (%v)", err)
	}
	return rule
}
