package report

import (
	"fmt"

	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/solve/schedule"
)

// bundled words a reason that lies with the requests that it goes with.
func (w *Words) bundled(reason schedule.Reason) string {
	partners := make([]schedule.Holder, len(reason.Partners))
	for i, r := range reason.Partners {
		partners[i].Request = r
	}
	text := "It goes with " + w.RequestList(partners, reason.More)
	switch {
	case reason.Cause == schedule.WithPartner && reason.Because == nil:
		return text + ", which cannot go ahead: " + w.Requests[reason.Partners[0]].Skipped
	case reason.Cause == schedule.WithPartner:
		return text + ", which cannot go ahead: " + w.Reason(*reason.Because)
	case reason.Cause == schedule.Negative:
		return text + ", and together their weight is negative."
	case reason.Cause == schedule.NotWorthChange:
		return fmt.Sprintf("%s. They would fit, but are worth no more than the %v that each change costs.", text, w.Keep)
	case reason.Cause == schedule.LeftOut:
		return text + ". They would fit, but the given solution leaves them out."
	case reason.Unsure:
		return text + ", and no way was found to fit them together."
	case len(reason.Obstacles) == 0:
		return text + ", and they do not fit together."
	}
	return text + ", and they do not fit together: " + w.say(reason.Obstacles[0], rules.Together)
}
