package build

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A capping is an --at-most as it is applied.
type capping struct {
	assign.Cap
	// column is set if the values are resources, which then carry the quota themselves.
	column *assign.ResourceColumn
	// counters are the resources that stand in for the values otherwise.
	counters map[[2]string]int
}

func (c *capping) countsRequests() bool { return c.Per == schedule.InAll && !c.InSeconds }

func (r *Reader) cappings() []*capping {
	for _, given := range r.Roles.Limits.Caps[len(r.caps):] {
		c := &capping{Cap: given, counters: map[[2]string]int{}}
		if at := slices.IndexFunc(r.Roles.Resources, func(own *assign.ResourceColumn) bool { return own.Column == c.Of }); at >= 0 {
			c.column = r.Roles.Resources[at]
			// A resource counts each row of a request, and starts afresh in each scope.
			isSplit := len(r.Roles.Scopes) > 0 && (c.Per == schedule.InAll || r.hasSiteScope()) || c.countsRequests() && r.Roles.ID != nil && !r.Roles.ID.IsUnique(r.Rows)
			isPlain := c.column.Listing == nil && c.column.Site == nil && !c.Of.HasCell(r.Table.Rows, func(text string) bool { return strings.Contains(text, "|") }) &&
				!slices.ContainsFunc(r.Roles.Resources, func(other *assign.ResourceColumn) bool { return other != c.column && other.Pool == c.column.Pool })
			if isSplit && isPlain || r.Mapping.Layout == table.LayoutMatrix {
				c.column = nil
			}
		}
		r.caps = append(r.caps, c)
	}
	return r.caps
}

func (r *Reader) hasSiteScope() bool {
	for _, c := range r.Roles.Scopes {
		if vocabulary.Sites.Fit(c.Words) != vocabulary.NoFit {
			return true
		}
	}
	return false
}

// capped adds to a part the counters that its times are charged to.
func (r *Reader) capped(part schedule.Part, row *grid.Row, scopes []string) schedule.Part {
	for _, c := range r.cappings() {
		if c.Of == nil || c.column != nil || c.countsRequests() {
			continue
		}
		within := scopes
		if c.Per == schedule.InAll || r.hasSiteScope() {
			within = []string{""}
		}
		for _, name := range r.holders(c, row) {
			for _, scope := range within {
				part.Needs = append(slices.Clip(part.Needs), schedule.Need{Resources: r.only(r.counter(c, name, scope))})
			}
		}
	}
	return part
}

// holders returns the values of a row that a limit applies to.
func (r *Reader) holders(c *capping, row *grid.Row) (names []string) {
	separators := ";|\r\n"
	if _, plural := vocabulary.ResourceWord(c.Of.Words); plural {
		separators += ","
	}
	for name := range strings.FieldsFuncSeq(c.Of.Text(row), func(char rune) bool { return strings.ContainsRune(separators, char) }) {
		name = strings.TrimSpace(name)
		if !value.IsPlaceholder(name) && !slices.Contains(r.ignored, value.Key(name)) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

func (r *Reader) counter(c *capping, name, scope string) int {
	key := [2]string{value.Key(name), scope}
	if _, known := c.counters[key]; !known {
		c.Of.Sample(name)
		c.counters[key] = len(r.Schedule.Resources)
		r.Schedule.Resources = append(r.Schedule.Resources, schedule.Resource{Name: name, Kind: c.Of.Header, Abstract: true, Bulk: true, Capacity: math.MaxInt32})
	}
	return c.counters[key]
}

// readLimits applies the rules that need all requests to be known.
func (r *Reader) readLimits() {
	for _, c := range r.cappings() {
		if c.Of != nil && c.column == nil && c.countsRequests() {
			r.countRequests(c)
		}
		r.setQuotas(c)
		r.keepInPlace(c)
	}
	for _, b := range r.Roles.Limits.Budgets {
		r.readBudget(b)
	}
	r.readBundles()
	r.partFamilies()
}

func (r *Reader) countRequests(c *capping) {
	for i := range r.Schedule.Requests {
		var charged []int
		for row := range r.RowsOf(i) {
			for _, name := range r.holders(c, row) {
				if counter := r.counter(c, name, ""); r.Schedule.Requests[i].Skipped == "" && !slices.Contains(charged, counter) {
					charged = append(charged, counter)
					r.charge(i, schedule.Need{Resources: r.only(counter)})
				}
			}
		}
	}
}

// limited returns the resources that carry a limit.
func (r *Reader) limited(c *capping) (resources []int) {
	for _, counter := range c.counters {
		resources = append(resources, counter)
	}
	for key, resource := range r.resources {
		if c.column != nil && key.pool == r.poolOf(c.column).key || c.Of == nil && (key.name == value.Key(c.Name) || key.pool == value.Plain(c.Name)) {
			resources = append(resources, resource)
		}
	}
	return resources
}

func (r *Reader) setQuotas(c *capping) {
	resources, own := r.limited(c), r.ownLimits(c)
	isTimeless := r.Schedule.Calendar == schedule.Timeless && resources != nil
	if c.Of == nil && resources == nil {
		r.termFaults = append(r.termFaults, formats.Noticef("--at-most: there is no column or resource %q; the columns are %s", c.Name, r.Table.Headers()))
	} else if isTimeless && !c.countsRequests() || c.Per != schedule.InAll && r.Schedule.Calendar == schedule.Counted {
		r.termFaults = append(r.termFaults, formats.Noticef("--at-most: the requests have no days and hours to count for %q; give a plain number, or a --budget", c.Name))
	}
	for _, index := range resources {
		resource, quota, isLimited := &r.Schedule.Resources[index], c.Quota, true
		if c.From != nil {
			quota.Most, isLimited = own[value.Key(resource.Name)]
		}
		if isLimited {
			resource.Quotas = append(resource.Quotas, quota)
		}
	}
	subject, most := c.Name, "at most "+strconv.FormatInt(c.Most, 10)
	if c.Of != nil {
		subject = "Each " + c.Of.Title()
	}
	if c.From != nil {
		most = "at most its " + c.From.Title()
	} else if c.InSeconds {
		most = "at most " + value.Length(c.Most)
	}
	r.Notef("%s gets %s %s.", subject, most, [...]string{"in all", "a day", "a week, from Monday"}[c.Per])
}

// ownLimits reads the column that gives each value its limit. One that has none is not limited.
func (r *Reader) ownLimits(c *capping) map[string]int64 {
	if c.From == nil {
		return nil
	}
	own := map[string]int64{}
	for i := range r.Schedule.Requests {
		request := &r.Schedule.Requests[i]
		for row := range r.RowsOf(i) {
			text := c.From.Text(row)
			if text == "" || request.Skipped != "" {
				continue
			}
			c.From.Sample(text)
			if c.InSeconds && value.IsNumber(text) {
				text += map[int64]string{value.Hour: "h", value.Minute: "min"}[c.Unit]
			}
			quota, ok := assign.ParseQuota(text)
			if len(own) == 0 && quota.InSeconds && !c.countsRequests() {
				c.InSeconds = true // the cells say so, if the header does not
			}
			if !ok || quota.InSeconds != c.InSeconds || quota.Per != schedule.InAll && quota.Per != c.Per {
				r.badCell(row, c.From, map[bool]string{false: "a whole number", true: "a length of time, such as 4 h"}[c.InSeconds])
				r.skipIfAllowed(request, row)
				continue
			}
			for _, name := range r.holders(c, row) {
				if other, seen := own[value.Key(name)]; seen && other != quota.Most {
					r.badCell(row, c.From, fmt.Sprintf("the same limit as on the other rows of %s", name))
					r.skipIfAllowed(request, row)
				} else {
					own[value.Key(name)] = quota.Most
				}
			}
		}
	}
	return own
}
