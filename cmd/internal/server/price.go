package server

import (
	"net/http"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

// priceJob works out the plan with the request that the field must names. The document keeps it for acceptPrice.
func (s *server) priceJob(w http.ResponseWriter, r *http.Request, j *stored, options job.Options) error {
	pins := job.PinsIn(options)
	if len(pins) != 1 {
		return refusal{http.StatusBadRequest, "name one request in the field must"}
	}
	ctx, stop := j.stoppable(r.Context())
	defer stop()
	price, err := j.document.Price(pins[0].ID, s.search(ctx, nil))
	if err != nil {
		return err
	}
	sendJSON(w, http.StatusOK, struct {
		Verdict string             `json:"verdict"`
		Changed []*formats.Outcome `json:"changed"`
	}{price.Verdict(), price.Changed})
	return nil
}

func (s *server) acceptPrice(w http.ResponseWriter, _ *http.Request, j *stored, _ job.Options) error {
	if err := j.document.AcceptPrice(); err != nil {
		return refusal{http.StatusConflict, err.Error()}
	}
	sendJSON(w, http.StatusOK, viewOf(j.plan()))
	return nil
}
