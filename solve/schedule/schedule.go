package schedule

import "github.com/packsheet/packsheet/solve"

// A Schedule is everything that is asked for. Resources and requests are known by their indexes.
// It must not change while a [Plan] or an [Encoding] made from it is in use.
type Schedule struct {
	Calendar  Calendar
	Resources []Resource
	Requests  []Request
	// Groups names the sets of requests of which one may be granted.
	Groups []string
	// Sites names the places between which a resource may have to travel.
	Sites []string
	// Zone is the IANA name of the clock that a Dated calendar keeps, if that is known.
	Zone string
	// Buffer is the seconds for which a resource stays taken after each use.
	Buffer int64
	// Step is the seconds between the starts tried in a [Window].
	Step int64
	// Earlier is nil, or has an entry for each request. Among equally good plans the
	// one closest to it wins, and each change to it costs the weight Keep.
	Earlier []Earlier
	Keep    solve.Decimal
	// Rules hold beside those that the resources and the requests state in their fields.
	Rules []Rule
}

// A Resource is something that one request can hold at a time, or a pool of such things.
type Resource struct {
	Name  string // "OR-2"
	Kind  string // the heading it stands under: "Room"
	Title string // for sentences, if not Name: "Room OR-2"
	// Abstract marks a listed constraint, which is not a thing that anyone holds.
	Abstract bool
	// Capacity is the number of interchangeable units; 0 means 1.
	Capacity int
	// Bulk marks a pool whose units are counted and not numbered, such as chairs or money.
	Bulk     bool
	Closures []Closure
	Quotas   []Quota
	// Scale is the number of decimal places in its capacity and in the amounts taken of it, for sentences.
	Scale int
	// Seats and Features are what it offers; see [Wants]. With no Seats, any number of people fit.
	Seats    int
	Features []string
	// Family, unless it is 0, is shared by the resources that an [Offer] may put in each other's place, such as the rooms of one site.
	Family int
	// Parts are the resources that it divides into, all of which it takes. It and they have one unit each.
	Parts []int
	// Travel is the seconds that must lie between the end of a span at one site and a span at another, even
	// within a request. Spans without length, or without a site, do not count. It has one unit.
	Travel int64
}

// A Request goes ahead with all of its parts or not at all.
type Request struct {
	ID, Label string
	// Rows, Sheet and Cell say where it was written down, as far as that is needed to find it.
	Rows        []int
	Sheet, Cell string
	Weight      solve.Decimal
	Parts       []Part
	// Group is one more than an index in Schedule.Groups, or 0.
	Group int
	// Bundle, unless it is 0, is shared by the requests that are granted together or not at all.
	Bundle int
	// Gains, if set, has what each of its options adds to its weight.
	Gains []solve.Decimal
	// Ranks, if set, has the place of each option among its wishes, from 1, for sentences.
	Ranks []int
	Pin   Pin
	// Skipped says why it takes no part, if it does not.
	Skipped string
}

// A Part is some resources that a request needs at the same times.
type Part struct {
	// Row is the row of the sheet that it came from, or 0.
	Row int
	// Spans are its times, such as the meetings of a course. None means [Always].
	Spans []Span
	// Windows, if there are any, leave the start to the plan. All spans move together.
	Windows []Window
	Needs   []Need
	// Before and After are the seconds for which its resources are held around each span.
	Before, After int64
	// Site is one more than an index in Schedule.Sites, or 0.
	Site int
	// Option, from 1, makes it part of one of the request's options, of which exactly one is taken.
	// A part of option 0 is needed whichever that is.
	Option int
}

// A Need is met by any one of its resources, and by the same unit in all of the part's spans.
type Need struct {
	Resources []int
	// Amount is how many units it takes; 0 means 1. More can be taken only of what is Bulk.
	Amount int64
	// Wants, if set, rules out the resources that do not offer it.
	Wants *Wants
}

// Wants is what a need asks of its resource.
type Wants struct {
	Seats    int
	Features []string
}

func (n Need) amount() int64 { return max(1, n.Amount) }

// A Window is a range of delays in seconds: First, and every Schedule.Step after
// that up to Last. If Last is below First, the part does not fit it.
type Window struct{ First, Last int64 }

// A Pin overrules the solver on one request.
type Pin string

// The pins.
const (
	Unpinned Pin = ""
	Must     Pin = "must"
	Never    Pin = "never"
)

func (r *Request) takesPart() bool { return r.Skipped == "" && r.Pin != Never }

func (r *Request) isMust() bool { return r.Skipped == "" && r.Pin == Must }

func (s *Schedule) partOf(request int, u Use) *Part { return &s.Requests[request].Parts[u.Part] }

func (s *Schedule) needOf(request int, u Use) Need { return s.partOf(request, u).Needs[u.Need] }
