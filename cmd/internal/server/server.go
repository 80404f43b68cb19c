// Package server is the upload page and the HTTP API. Uploads stay in memory, and nothing about them is logged.
package server

import (
	"context"
	"html/template"
	"net"
	"net/http"
	"slices"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/templates"
)

// Config holds the limits of a server and says who may use it.
type Config struct {
	Token string // needed with every request, unless empty
	// AnyHost accepts any Host header. Without it only loopback names are, which defeats DNS rebinding.
	AnyHost bool
	Limits  formats.Limits
	Time    time.Duration // for one solve
	Expiry  time.Duration // of a stored job that is not used
	// Jobs are stored at most; Solves run at once, and Queue more wait.
	Jobs, Solves, Queue int
}

// DefaultConfig has tighter limits than the command line, since several people share the memory.
func DefaultConfig() Config {
	return Config{
		Limits: formats.Limits{FileBytes: 32 << 20, UnpackedBytes: 256 << 20, Rows: 250_000, Columns: 1000, Cells: 5_000_000, Objects: 1_000_000, Edges: 10_000_000, Options: 500_000},
		Time:   time.Minute, Expiry: 30 * time.Minute, Jobs: 50, Solves: 2, Queue: 16,
	}
}

// storedUploads is how many uploads of the largest size the stored jobs may add up to.
const storedUploads = 4

type server struct {
	Config
	gate  *gate
	store *store
	page  *template.Template
}

// New returns the handler of every route.
func New(config Config) http.Handler {
	s := &server{config, newGate(config.Solves, config.Queue), newStore(config.Jobs, storedUploads*config.Limits.FileBytes, config.Expiry), template.Must(template.ParseFS(templates.Page(), "index.html"))}
	mux := http.NewServeMux()
	mux.Handle("GET /assets/{file}", http.FileServerFS(templates.Page()))
	for pattern, handle := range map[string]handler{
		"GET /{$}":                s.showPage,
		"GET /templates/{name}":   sendTemplate,
		"POST /api/solve":         s.withUpload(s.apiSolve),
		"POST /api/check":         s.withUpload(s.apiCheck),
		"POST /api/convert":       s.withUpload(s.apiConvert),
		"POST /jobs":              s.withUpload(s.createJob),
		"POST /jobs/{id}/read":    s.withJob(s.readJob),
		"POST /jobs/{id}/check":   s.withJob(s.checkJob),
		"POST /jobs/{id}/marked":  s.withJob(s.sendMarked),
		"POST /jobs/{id}/price":   s.withPlan(s.priceJob),
		"POST /jobs/{id}/accept":  s.withPlan(s.acceptPrice),
		"POST /jobs/{id}/handout": s.withPlan(s.sendHandout),
		"POST /jobs/{id}/solve":   s.withJob(s.solveJob),
		"POST /jobs/{id}/repin":   s.withPlan(s.repinJob),
		"POST /jobs/{id}/plan":    s.withPlan(s.sendPlan),
		"POST /jobs/{id}/export":  s.withPlan(s.sendExport),
		"POST /jobs/{id}/stop":    s.stopJob,
		"DELETE /jobs/{id}":       s.deleteJob,
		"/":                       notFound,
	} {
		mux.Handle(pattern, handle)
	}
	return s.guard(mux)
}

func notFound(w http.ResponseWriter, r *http.Request) error {
	if slices.Contains([]string{"/api/solve", "/api/check", "/api/convert"}, r.URL.Path) {
		w.Header().Set("Allow", http.MethodPost)
		return refusal{http.StatusMethodNotAllowed, "use POST, with the file in a multipart field called file"}
	}
	return refusal{http.StatusNotFound, "there is nothing at this address"}
}

// Serve answers on a listener until ctx ends, and then lets the requests under way finish.
func Serve(ctx context.Context, listener net.Listener, config Config) error {
	longest := uploadTime + queueWait + config.Time + time.Minute
	s := &http.Server{
		Handler: New(config), ReadHeaderTimeout: 10 * time.Second, ReadTimeout: uploadTime, WriteTimeout: longest,
		IdleTimeout: time.Minute, MaxHeaderBytes: 64 << 10,
	}
	failed := make(chan error, 1)
	go func() { failed <- s.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	draining, cancel := context.WithTimeout(context.WithoutCancel(ctx), longest)
	defer cancel()
	return s.Shutdown(draining)
}

const uploadTime = 2 * time.Minute
