package grids

// widestLabels is how many columns may stand left of a grid's cells.
const widestLabels = 6

// A block is one grid of a sheet. Its rows are indexes into the sheet's.
type block struct {
	// The header takes the rows from top up to body, and the cells those from there up to end.
	top, body, end int
	// left and right are the first and last column of the cells.
	left, right int
	// headed is the kind of the header's main row.
	headed kind
	// panel is set if the block stands beside others; its columns then count from that panel's first.
	panel *panel
}

// firstBlock finds the first grid, which ends where the sample does.
func (r *reader) firstBlock(headerRow int) (b *block, sure bool) {
	rows := r.sheet.Rows
	for at := range rows {
		if headerRow > 0 && rows[at].Number < headerRow {
			continue
		}
		if headerRow <= 0 && at >= searchRows || headerRow > 0 && rows[at].Number > headerRow {
			break
		}
		b = r.timesAcross(at)
		if b == nil {
			b = r.namesAcross(at)
		}
		if b == nil || !r.forced && r.isUnderList(b) {
			continue
		}
		r.endAtNext(b, min(len(rows), b.body+sampleRows))
		if verdict := r.judge(b); verdict != isList || r.forced {
			return b, verdict == isGrid
		}
	}
	return nil, false
}

// stack returns a block with those below it.
func (r *reader) stack(b *block) (blocks []*block) {
	for b != nil {
		blocks = append(blocks, b)
		b = r.endAtNext(b, len(r.sheet.Rows))
	}
	return blocks
}

// endAtNext ends a block where another of its kind starts, and returns that.
func (r *reader) endAtNext(b *block, limit int) *block {
	for b.end = b.body; b.end < limit; b.end++ {
		var next *block
		if b.headed != name {
			next = r.timesAcross(b.end)
		} else if r.mayHeadAgain(b, b.end) {
			next = r.namesAcross(b.end)
		}
		if next != nil && r.mayFollow(b, next) {
			b.end = next.top
			return next
		}
	}
	return nil
}

// mayFollow tells a further header from a row of cells that happen to read like days or times.
func (r *reader) mayFollow(b, next *block) bool {
	if next.headed != b.headed || next.top <= b.body || next.left != b.left && len(r.distinct(b.end, 0)) < 4 {
		return false
	}
	own, other := r.text(b.top, b.left), r.text(next.top, next.left)
	return b.headed != day || own == other || len(other) > 3 || hasDigit(other) && hasDigit(own)
}

// mayHeadAgain tells a new row of names from a row of cells whose label is no time, such as Lunch.
func (r *reader) mayHeadAgain(b *block, at int) bool {
	first := r.text(at, b.left)
	corner := r.text(at, b.left-1)
	return first == r.text(b.body-1, b.left) || corner != "" && (corner == r.text(b.body-1, b.left-1) || r.label(corner).kind == day) ||
		r.sheet.Rows[at-1].Number+1 < r.sheet.Rows[at].Number || len(r.distinct(at-1, 0)) == 0 || r.headingDay(at-1) != ""
}

func (r *reader) rowTexts(at, left, right int) (texts []string) {
	for column := left; column <= right; column++ {
		texts = append(texts, r.text(at, column))
	}
	return texts
}

// columnTexts returns a column of a block's body, without its headings.
func (r *reader) columnTexts(b *block, column int) (texts []string) {
	for at := b.body; at < b.end; at++ {
		if text := r.text(at, column); text != "" && !r.isTotal(at) && (len(r.distinct(at, 0)) > 1 || r.label(text).kind == clock) {
			texts = append(texts, text)
		}
	}
	return texts
}

func (r *reader) isTotal(at int) bool { return isAside(r.text(at, 0)) }

// headingDay returns the day that a row names, if it holds nothing else.
func (r *reader) headingDay(at int) string {
	if texts := r.distinct(at, 0); len(texts) == 1 && r.label(texts[0]).kind != clock {
		return r.dayIn(texts[0])
	}
	return ""
}

// titleDay returns the day that a block's corner or title names.
func (r *reader) titleDay(b *block) string {
	for at := b.body - 1; at >= max(0, b.top-3); at-- {
		texts := r.distinct(at, 0)
		if at >= b.top {
			texts = r.rowTexts(at, 0, b.left-1)
		} else if len(texts) > 2 {
			break
		}
		for _, text := range texts {
			if found := r.dayIn(text); found != "" && !namesTime(text) {
				return found
			}
		}
	}
	return ""
}
