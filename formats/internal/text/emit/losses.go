package emit

import (
	"strconv"

	"github.com/packsheet/packsheet/formats"
)

// LostNames reports what a format that only numbers its objects cannot hold.
func LostNames(p *formats.Problem) []formats.Notice {
	lost := LostTimes(p)
	for object, id := range p.IDs {
		if id != strconv.Itoa(object+1) {
			return append(lost, formats.Noticef("names are lost: objects are numbered in their order; --names FILE writes the map"))
		}
	}
	return lost
}

// LostTimes reports that a sheet's own terms do not survive in a bare model.
func LostTimes(p *formats.Problem) []formats.Notice {
	_, isSteeredModel := p.Origin.(*formats.Problem)
	if p.Explainer == nil || isSteeredModel || p.Reading != nil && p.Reading.Layout == "two-tables" {
		return nil
	}
	lost := []formats.Notice{formats.Noticef("resources and times are lost: only what conflicts with what is kept")}
	if p.Encoding != nil && p.Encoding.Bonus().Units > 0 {
		lost = append(lost, formats.Noticef("pins are held by extra weight: take %v off the optimum to get the sheet's total", p.Encoding.Bonus()))
	}
	return lost
}

// LostAsGraph reports what a format of numbered vertices and edges cannot hold.
func LostAsGraph(p *formats.Problem) []formats.Notice {
	return append(LostNames(p), LostGrouping(p)...)
}

// LostGrouping reports that constraints larger than a pair dissolve into edges.
func LostGrouping(p *formats.Problem) []formats.Notice {
	for c := range p.Model.NumConstraints() {
		if len(p.Model.Constraint(c)) > 2 {
			return []formats.Notice{formats.Noticef("the grouping of edges into constraints is lost; the problem stays the same")}
		}
	}
	return nil
}
