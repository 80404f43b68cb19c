package formats

import (
	"iter"
	"maps"

	"github.com/packsheet/packsheet/solve/schedule"
)

// WithoutOffers runs a function while plans get no Nearest free.
func WithoutOffers(run func()) {
	usual := offersIn
	defer func() { offersIn = usual }()
	offersIn = func(*schedule.Plan) iter.Seq2[int, schedule.Offer] { return maps.All(map[int]schedule.Offer{}) }
	run()
}
