package table

import (
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// Offers is what flags and other sheets say of the resources, which decides what a column can mean.
type Offers struct {
	// Pools is set if some resource has several units.
	Pools, Seats, Parts bool
	// Features has the keys of what some room is equipped with.
	Features map[string]bool
}

// FeaturesIn splits a list of equipment.
func FeaturesIn(text string) (features []string) {
	for name := range strings.FieldsFuncSeq(featureJoiners.Replace(text), func(char rune) bool { return strings.ContainsRune(";,+\n、", char) }) {
		marked, isMark := value.Mark(strings.TrimSpace(name))
		name = strings.TrimSpace(name)
		if !value.IsPlaceholder(name) && value.Key(name) != None && (marked || !isMark) {
			features = append(features, name)
		}
	}
	return features
}

var featureJoiners = strings.NewReplacer(" and ", ";", " & ", ";", " / ", ";", " und ", ";", " et ", ";", " y ", ";")
