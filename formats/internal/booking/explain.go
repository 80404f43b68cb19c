package booking

import (
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/value"
	"github.com/packsheet/packsheet/solve"
)

// mostSentences is how many clashes a reason spells out; the rest are counted.
const mostSentences = 3

// Explain gives every request a decision and a reason.
func (s *Schedule) Explain(result solve.Result) (*formats.Plan, error) {
	plan := &formats.Plan{Result: result, Outcomes: make([]formats.Outcome, len(s.Requests))}
	for r := range s.Requests {
		request := &s.Requests[r]
		plan.Outcomes[r] = formats.Outcome{ID: request.ID, Label: request.Label, Rows: request.Rows, Weight: request.Weight, Decision: formats.NotChosen}
		if request.Skipped != "" {
			plan.Outcomes[r].Decision, plan.Outcomes[r].Reason = formats.Skipped, request.Skipped
		}
	}
	holders := make([][]claim, len(s.Resources))
	winners := make([]int, len(s.Groups)+1)
	for _, object := range result.Chosen {
		r := s.requestOf[object]
		plan.Outcomes[r].Decision, plan.Outcomes[r].Reason = formats.Chosen, "It clashes with no other chosen request."
		winners[s.Requests[r].Group] = int(r) + 1
		for n, need := range s.Requests[r].Needs {
			for _, span := range s.held(nil, need.Span) {
				holders[need.Resource] = append(holders[need.Resource], claim{span, r, int32(n)})
			}
		}
	}
	for _, claims := range holders {
		sortByStart(claims)
	}
	for r := range plan.Outcomes {
		if o := &plan.Outcomes[r]; o.Decision == formats.NotChosen {
			s.explainRejection(o, &s.Requests[r], holders, winners)
		}
	}
	return plan, nil
}

func (s *Schedule) explainRejection(o *formats.Outcome, request *Request, holders [][]claim, winners []int) {
	var sentences []string
	if winner := winners[request.Group] - 1; request.Group > 0 && winner >= 0 {
		o.Clashes = append(o.Clashes, formats.Clash{With: winner, Resource: "One of " + s.Groups[request.Group-1]})
		sentences = append(sentences, fmt.Sprintf("Another option of this request was chosen: %s.", s.name(winner, 0)))
	}
	for _, need := range request.Needs {
		for _, span := range s.held(nil, need.Span) {
			claims := holders[need.Resource]
			for i := sort.Search(len(claims), func(i int) bool { return claims[i].End > span.Start }); i < len(claims) && claims[i].Start < span.End; i++ {
				if c := claims[i]; c.overlaps(span) && !slices.ContainsFunc(o.Clashes, func(x formats.Clash) bool { return x.With == int(c.owner) }) {
					other := s.Requests[c.owner].Needs[c.need]
					clash := formats.Clash{With: int(c.owner), Resource: s.Resources[need.Resource].Title, When: s.Calendar.When(other.Span), Row: int(need.Row), WithRow: int(other.Row)}
					if o.Clashes = append(o.Clashes, clash); len(sentences) < mostSentences {
						sentences = append(sentences, s.sentence(clash))
					}
				}
			}
		}
	}
	o.Reason = strings.Join(sentences, " ")
}

func (s *Schedule) sentence(clash formats.Clash) string {
	text := fmt.Sprintf("%s is taken by %s", clash.Resource, s.name(clash.With, clash.WithRow))
	if clash.When != "" {
		text += ", " + clash.When
		if s.Buffer > 0 {
			text += " plus " + value.Length(s.Buffer) + " of turnaround"
		}
	}
	return text + "."
}

func (s *Schedule) name(request, row int) string {
	return fmt.Sprintf("%s (row %d)", s.Requests[request].ID, max(row, s.Requests[request].Rows[0]))
}
