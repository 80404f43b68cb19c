package report

import (
	"fmt"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// BeyondPacking states the rule that keeps a schedule from being set packing.
func (w *Words) BeyondPacking(limit *schedule.NotPackingError) string {
	if limit.Resource < 0 {
		partner := "other requests"
		for r := len(w.Requests) - 1; r >= 0; r-- {
			if r != limit.Request && w.Requests[r].Bundle == w.Requests[limit.Request].Bundle {
				partner = w.Request(r, 0)
			}
		}
		return w.Request(limit.Request, 0) + " goes together with " + partner
	}
	resource, title := &w.Resources[limit.Resource], w.Title(limit.Resource)
	switch {
	case len(resource.Quotas) > 0:
		return title + " may have at most " + allowance(resource.Quotas[0])
	case resource.Travel > 0:
		return fmt.Sprintf("%s needs %s to travel between sites", title, hours(resource.Travel))
	}
	return fmt.Sprintf("%s is limited to an amount of %v", title, solve.Decimal{Units: int64(max(1, resource.Capacity)), Scale: resource.Scale})
}

func allowance(quota schedule.Quota) string {
	period := [...]string{schedule.InAll: " in all", schedule.PerDay: " a day", schedule.PerWeek: " a week"}[quota.Per]
	switch {
	case quota.InSeconds:
		return hours(quota.Most) + period
	case quota.Most == 1:
		return "1 booking" + period
	}
	return fmt.Sprintf("%d bookings%s", quota.Most, period)
}
