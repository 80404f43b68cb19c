package workbook

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/xlsx"
	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// mostBars keeps the Timeline quick to open; each bar is a merged cell.
const mostBars = 30_000

// strip is one row of a block: bars of one lane that do not share a column.
type strip struct {
	lane int
	bars []placedBar
}

type placedBar struct{ outcome, from, to int }

// layOut returns the strips of each block, by the block's beginning, up to the end of the block that passes mostBars.
func layOut(timeline *formats.Timeline, scale timescale) (blocks map[int64][]strip, isWhole bool) {
	var starts []int64
	for _, lane := range timeline.Lanes {
		for _, bar := range lane.Bars {
			starts = append(starts, bar.Start)
		}
	}
	slices.Sort(starts)
	lastBlock := int64(math.MaxInt64)
	if len(starts) > mostBars {
		lastBlock = scale.blockOf(starts[mostBars])
	}
	blocks, pieces := map[int64][]strip{}, 0
	for l, lane := range timeline.Lanes {
		for _, bar := range lane.Bars {
			for block := scale.blockOf(bar.Start); block < max(bar.End, bar.Start+1) && block <= lastBlock; block += scale.period {
				pieces++
				if pieces > 2*mostBars {
					return blocks, false
				}
				from := min(scale.column(block, bar.Start), scale.columns()-1)
				blocks[block] = addBar(blocks[block], l, placedBar{bar.Outcome, from, max(from+1, scale.column(block, bar.End))})
			}
		}
	}
	return blocks, len(starts) <= mostBars
}

// addBar puts a bar on one of its lane's strips, which come last. Bars shorter than a column may need a further strip.
func addBar(strips []strip, lane int, bar placedBar) []strip {
	free := -1
	for i := len(strips) - 1; i >= 0 && strips[i].lane == lane; i-- {
		if strips[i].bars[len(strips[i].bars)-1].to <= bar.from {
			free = i
		}
	}
	if free < 0 {
		return append(strips, strip{lane, []placedBar{bar}})
	}
	strips[free].bars = append(strips[free].bars, bar)
	return strips
}

// timelinePage draws a timeline, with the lanes' names in column A.
type timelinePage struct {
	*page
	*formats.Timeline
	scale    timescale
	outcomes []formats.Outcome
}

func (r *writer) addTimeline() {
	timeline := r.plan.Timeline()
	if timeline == nil {
		return
	}
	p := timelinePage{r.newPage("Timeline", "landscape"), timeline, fitTimescale(timeline), r.plan.Outcomes}
	blocks, isWhole := layOut(timeline, p.scale)
	p.begin()
	for _, block := range slices.Sorted(maps.Keys(blocks)) {
		p.addBlockHeading(block)
		for i, s := range blocks[block] {
			p.addStrip(s, i == 0 || blocks[block][i-1].lane != s.lane)
		}
	}
	if !isWhole {
		notice := formats.Noticef("the Timeline shows only the first part of the plan, about %d bars", mostBars)
		p.Add(0, notice.Message)
		r.notices = append(r.notices, notice)
	}
	p.End()
}

func (p timelinePage) begin() {
	const pageWidth = 150.0
	nameWidth := 14.0
	for _, lane := range p.Lanes {
		nameWidth = max(nameWidth, min(36, float64(utf8.RuneCountInString(lane.Name)+2)))
	}
	p.HideGrid()
	p.PrintTitles = "$1:$1"
	p.Start(1, 1, append([]float64{nameWidth}, slices.Repeat([]float64{min(8, pageWidth/float64(p.scale.columns()))}, p.scale.columns())...)...)
	// Styling the columns spares every row its empty cells.
	for column := range p.scale.columns() {
		rules := xlsx.Look{Ruled: true}
		if int64(column)%p.scale.tick == 0 {
			rules.Edge = xlsx.RuleColour
		}
		p.StyleColumn(column+1, rules)
	}
	p.addHeading(xlsx.HeaderLook, "Resource", func(offset int64) string {
		if p.scale.slot < value.Day {
			return p.Clock(offset)
		}
		if name := p.DayName(calendar.DayOf(p.scale.origin() + offset)); strings.Count(name, " ") != 1 {
			return name[:min(3, len(name))] // the weekday, where days have one
		}
		return ""
	})
}

func (p timelinePage) addHeading(l xlsx.Look, title string, label func(offset int64) string) {
	l.Wrap, l.Left = false, true
	cells := []any{p.Cell(l, title)}
	for column := range int64(p.scale.columns()) {
		cells = append(cells, p.Cell(l, nil))
		if column%p.scale.tick == 0 && label != nil {
			cells[column+1] = p.Cell(l, label(p.scale.first+column*p.scale.slot))
		}
	}
	p.Add(20, cells...)
}

func (p timelinePage) addBlockHeading(block int64) {
	heading, name := xlsx.Look{Bold: true, Fill: "DDE3EC", Colour: xlsx.InkColour}, p.DayName(calendar.DayOf(block))
	if p.scale.slot < value.Day {
		p.addHeading(heading, cmp.Or(name, "From "+p.Clock(block+p.scale.first)), nil)
		return
	}
	p.addHeading(heading, "From "+name, func(offset int64) string {
		words := strings.Fields(p.DayName(calendar.DayOf(block + offset)))
		return strings.Join(slices.DeleteFunc(words, func(word string) bool { return word[0] > '9' }), "")
	})
}

// barColours alternate, so that neighbours differ in grey too.
var barColours = [2]string{"B5D0F0", "DCE9F8"}

func (p timelinePage) addStrip(s strip, isNamed bool) {
	cells := make([]any, 1+p.scale.columns())
	cells[0] = p.Cell(xlsx.Look{Ruled: true}, nil)
	if isNamed {
		cells[0] = p.Cell(xlsx.Look{Ruled: true}, p.Lanes[s.lane].Name)
	}
	for i, bar := range s.bars {
		o := &p.outcomes[bar.outcome]
		cell := p.Cell(xlsx.Look{Fill: barColours[i%2], Box: xlsx.InkColour, Size: 9, Left: true, Wrap: true}, nil)
		for column := bar.from; column < bar.to; column++ {
			cells[column+1] = cell
		}
		if bar.to+1 < len(cells) {
			cells[bar.to+1] = p.Cell(xlsx.Look{Ruled: true, Edge: xlsx.InkColour}, nil) // or a tick would paint over the bar's end
		}
		cells[bar.from+1] = excelize.Cell{StyleID: cell.StyleID, Value: barLabel(o, float64(bar.to-bar.from)/float64(p.scale.columns()))}
	}
	p.Add(26, cells...)
	for _, bar := range s.bars {
		p.Merge(bar.from+1, bar.to)
	}
}

// barLabel adds as much of the label to the id as a bar with that share of the page has room for.
func barLabel(o *formats.Outcome, share float64) string {
	room, label := int(165*share)-1, []rune(o.Label)
	switch {
	case len(label) == 0 || room < 5:
		return o.ID
	case len(label) > room:
		label = append(label[:room-1], '…')
	}
	return o.ID + "\n" + string(label)
}
