package server

import (
	"context"
	"maps"
	"net/http"
	"slices"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

// priceJob works out the plan with the request that the field must names, and keeps it for acceptPrice.
func (s *server) priceJob(w http.ResponseWriter, r *http.Request, j *stored, options job.Options) error {
	ids := slices.Collect(maps.Keys(options.Read.Pins))
	if len(ids) != 1 {
		return refusal{http.StatusBadRequest, "name one request in the field must"}
	}
	ctx, stop := context.WithCancel(r.Context())
	defer stop()
	j.stop.Store(&stop)
	j.priced = nil
	price, err := job.PriceOf(j.plan, ids[0], j.options, func(problem *formats.Problem) (*formats.Plan, error) { return s.solve(ctx, problem, j.options) })
	if err != nil {
		return err
	}
	j.priced = price.Plan
	sendJSON(w, http.StatusOK, struct {
		Verdict string             `json:"verdict"`
		Changed []*formats.Outcome `json:"changed"`
	}{price.Verdict(), price.Changed})
	return nil
}

func (s *server) acceptPrice(w http.ResponseWriter, _ *http.Request, j *stored, _ job.Options) error {
	if j.priced == nil {
		return refusal{http.StatusConflict, "that price no longer holds; select the request again"}
	}
	j.plan, j.priced = j.priced, nil
	sendJSON(w, http.StatusOK, viewOf(j.plan))
	return nil
}
