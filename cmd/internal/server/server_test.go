package server

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"mime"
	"mime/multipart"
	"net"
	"net/http"
	"net/http/httptest"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
)

const rooms = "ID,Room,Start,End,Weight\nA,1,9:00,10:00,3\nB,1,9:30,10:30,%d\n"

// hardGraph is one that no search proves.
func hardGraph() string {
	text, random := []byte("p edge 600 9000\n"), rand.New(rand.NewPCG(1, 1))
	for range 9000 {
		text = fmt.Appendln(text, "e", 1+random.IntN(600), 1+random.IntN(600))
	}
	return string(text)
}

func start(t testing.TB, change func(*Config)) *httptest.Server {
	config := DefaultConfig()
	if change != nil {
		change(&config)
	}
	s := httptest.NewServer(New(config))
	t.Cleanup(s.Close)
	return s
}

// newPost makes a form of a file, if it has a name, and of fields given as name and value in turn.
func newPost(ctx context.Context, url, name, content string, fields ...string) *http.Request {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	if name != "" {
		part, _ := form.CreateFormFile("file", name)
		io.WriteString(part, content)
	}
	for pair := range slices.Chunk(fields, 2) {
		form.WriteField(pair[0], pair[1])
	}
	form.Close()
	request, _ := http.NewRequestWithContext(ctx, http.MethodPost, url, &body)
	request.Header.Set("Content-Type", form.FormDataContentType())
	return request
}

type reply struct {
	status int
	header http.Header
	body   string
}

func send(request *http.Request) reply {
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return reply{body: err.Error()}
	}
	defer response.Body.Close()
	body, _ := io.ReadAll(response.Body)
	return reply{response.StatusCode, response.Header, string(body)}
}

func post(t *testing.T, url, name, content string, fields ...string) reply {
	return send(newPost(t.Context(), url, name, content, fields...))
}

func (r reply) expect(t *testing.T, status int, text string) reply {
	t.Helper()
	if r.status != status || !strings.Contains(r.body, text) || status >= 400 && !strings.HasPrefix(r.body, `{"error":"`) {
		t.Errorf("got %d %.300s; want %d with %q", r.status, r.body, status, text)
	}
	return r
}

func TestAPI(t *testing.T) {
	url, sheet := start(t, func(c *Config) { c.Limits.FileBytes = 2000 }).URL, fmt.Sprintf(rooms, 5)
	got := post(t, url+"/api/solve", `..\wé"ek.csv`, sheet, "never", "B").expect(t, 200, "A,1,9:00,10:00,3,,Chosen")
	if _, params, _ := mime.ParseMediaType(got.header.Get("Content-Disposition")); params["filename"] != `wé"ek.solved.csv` {
		t.Errorf("the download is called %q", params)
	}
	post(t, url+"/api/solve?format=json", "x.csv", sheet, "capacity", "2").expect(t, 200, `"weight":8,"bound":8,"optimal":true,"chosen":["A","B"]`)
	post(t, url+"/api/solve", "x.csv", sheet, "to", "xlsx").expect(t, 200, "PK\x03\x04")
	post(t, url+"/api/solve?format=json", "x.csv", sheet, "mapping", `{"packsheet":1,"mapping":{"weight":"none"}}`).expect(t, 200, `"weight":1,`)
	got = post(t, url+"/api/convert", "x.csv", sheet, "for", "kamis").expect(t, 200, "2 1 10\n3 2\n5 1\n")
	if !strings.Contains(fmt.Sprint(got.header["Packsheet-Warning"]), "names are lost") {
		t.Errorf("no warning in %v", got.header)
	}
	post(t, url+"/api/solve", "x.csv", sheet+"C,1,soon,11:00,1\n").expect(t, 422, `"cell":"C4"`)
	post(t, url+"/api/solve", "x.csv", sheet, "time", "never").expect(t, 400, `"--time: `)
	post(t, url+"/api/solve", "x.csv", sheet, "max-rows", "9").expect(t, 400, "no field")
	post(t, url+"/api/solve", "", "").expect(t, 400, "field called file")
	post(t, url+"/api/convert", "x.csv", sheet).expect(t, 400, "say what to write")
	for _, size := range []int{2001, 2000 + fieldBytes} {
		post(t, url+"/api/solve", "x.csv", strings.Repeat("x", size)).expect(t, 413, "--max-file-size")
	}
}

func TestCheckingThroughTheAPI(t *testing.T) {
	url, sheet := start(t, func(c *Config) { c.Limits.FileBytes, c.Limits.Rows = 2000, 5 }).URL+"/api/check", fmt.Sprintf(rooms, 5)
	post(t, url+"?format=json", "x.csv", sheet).expect(t, 200, `{"objects":2,"clashing":2,"clashes":[{"id":"A","with":"B","resource":"Room 1",`)
	post(t, url+"?format=json", "x.csv", sheet, "capacity", "2").expect(t, 200, `"clashing":0,"clashes":[]`)
	got := post(t, url, "x.csv", sheet).expect(t, 200, "A,1,9:00,10:00,3,Clashing")
	if !strings.HasSuffix(got.header.Get("Content-Disposition"), "=x.checked.csv") || got.header.Get("Packsheet-Clashing") != "2" {
		t.Errorf("headers %v", got.header)
	}
	post(t, url, "x.csv", sheet, "to", "xlsx").expect(t, 200, "PK\x03\x04")
	post(t, url, "x.csv", sheet+"C,1,soon,11:00,1\n").expect(t, 422, `"cell":"C4"`)
	post(t, url, "x.csv", sheet, "solution", "/etc/hostname").expect(t, 400, "no field")
	post(t, url+"?format=xml", "x.csv", sheet).expect(t, 400, "can only be json")
	post(t, url, "", "").expect(t, 400, "field called file")
	post(t, url, "x.csv", strings.Repeat("x", 2001)).expect(t, 413, "--max-file-size")
	post(t, url, "x.csv", sheet+strings.Repeat("C,1,9:00,11:00,1\n", 5)).expect(t, 413, "--max-rows")
}

func TestOnlyTheLatestPriceOfAPlanCanBeAccepted(t *testing.T) {
	job := createJob(t, start(t, nil).URL, "x.csv", fmt.Sprintf(rooms, 5))
	post(t, job+"/price", "", "", "must", "A").expect(t, 409, "solve first")
	post(t, job+"/solve", "", "").expect(t, 200, `"weight":5`)
	post(t, job+"/price", "", "", "must", "A").expect(t, 200, "would lose 2, from 5 to 3")
	post(t, job+"/plan", "", "").expect(t, 200, "B,1,9:30,10:30,5,Chosen")
	post(t, job+"/repin", "", "", "must", "B").expect(t, 200, `"weight":5`)
	post(t, job+"/accept", "", "").expect(t, 409, "no longer holds")
	post(t, job+"/price", "", "", "must", "A").expect(t, 422, "pinned")
}

func TestAPinThatLeavesNoPlanIsNotKept(t *testing.T) {
	job := createJob(t, start(t, nil).URL, "x.csv", fmt.Sprintf(rooms, 5))
	post(t, job+"/solve", "", "").expect(t, 200, `"weight":5`)
	post(t, job+"/repin", "", "", "must", "a").expect(t, 200, `"weight":3,"bound":3`)
	post(t, job+"/repin", "", "", "must", "B").expect(t, 422, "pinned")
	post(t, job+"/repin", "", "", "must", "Z").expect(t, 422, "no request")
	post(t, job+"/read", "", "", "capacity", "2").expect(t, 200, `"objects":4`)
	post(t, job+"/plan", "", "").expect(t, 200, "A,1,9:00,10:00,3,must,Chosen")
	post(t, job+"/repin", "", "", "unpin", "A").expect(t, 200, `"weight":5,"bound":5`)
}

func TestGuards(t *testing.T) {
	for route, decision := range map[string]string{"/api/solve": "Chosen", "/api/check": "Clashing"} {
		t.Run(route, func(t *testing.T) { tryGuards(t, route, decision) })
	}
}

func tryGuards(t *testing.T, route, decision string) {
	url := start(t, func(c *Config) { c.Token = "sesame" }).URL
	try := func(change func(*http.Request)) reply {
		request := newPost(t.Context(), url+route, "x.csv", fmt.Sprintf(rooms, 5))
		request.Header.Set("Authorization", "Bearer sesame")
		change(request)
		return send(request)
	}
	got := try(func(r *http.Request) { r.SetBasicAuth("anyone", "sesame") }).expect(t, 200, decision)
	if !strings.HasPrefix(got.header.Get("Content-Security-Policy"), "default-src 'none'") {
		t.Errorf("headers %v", got.header)
	}
	try(func(r *http.Request) { r.Header.Set("Authorization", "Bearer other") }).expect(t, 401, "token")
	try(func(r *http.Request) { r.Header.Set("Origin", "https://elsewhere.example") }).expect(t, 403, "other sites")
	try(func(r *http.Request) { r.Header.Set("Sec-Fetch-Site", "same-site") }).expect(t, 403, "other sites")
	try(func(r *http.Request) { r.Host = "rebound.example" }).expect(t, 403, "localhost")
	try(func(r *http.Request) { r.Method = http.MethodPut }).expect(t, 405, "use POST")
}

func createJob(t *testing.T, url, name, content string) string {
	var created struct{ ID string }
	json.Unmarshal([]byte(post(t, url+"/jobs", name, content).expect(t, 201, name).body), &created)
	return url + "/jobs/" + created.ID
}

// eventually repeats a request until it gets the status.
func eventually(t *testing.T, status int, request func() reply) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); request().status != status; time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("never got status %d", status)
		}
	}
}

func TestJobsAreCappedAndExpire(t *testing.T) {
	url := start(t, func(c *Config) { c.Jobs = 1 }).URL
	createJob(t, url, "x.csv", "a")
	post(t, url+"/jobs", "y.csv", "b").expect(t, 503, "as many files")
	post(t, url+"/jobs/guess/read", "", "").expect(t, 404, "no longer")

	url = start(t, func(c *Config) { c.Jobs, c.Expiry = 1, 10*time.Millisecond }).URL
	first := createJob(t, url, "x.csv", "a")
	eventually(t, 201, func() reply { return post(t, url+"/jobs", "y.csv", "b") })
	post(t, first+"/read", "", "").expect(t, 404, "no longer")
}

func TestAFullQueueRefusesAndALostClientFreesItsPlace(t *testing.T) {
	url := start(t, func(c *Config) { c.Solves, c.Queue, c.Time = 1, 0, time.Hour }).URL + "/api/solve"
	ctx, leave := context.WithCancel(t.Context())
	defer leave()
	go func() {
		for send(newPost(ctx, url, "g.dimacs", hardGraph(), "time", "1h")).status == 503 {
			time.Sleep(time.Millisecond)
		}
	}()
	quick := func() reply {
		got := post(t, url, "x.csv", fmt.Sprintf(rooms, 5))
		if got.status == 503 && got.header.Get("Retry-After") == "" {
			t.Error("no Retry-After")
		}
		return got
	}
	eventually(t, 503, quick)
	eventually(t, 503, func() reply {
		return post(t, strings.Replace(url, "solve", "check", 1), "x.csv", fmt.Sprintf(rooms, 5))
	})
	time.Sleep(200 * time.Millisecond) // into the search
	leave()
	eventually(t, 200, quick)
}

func TestTheServersTimeCapsASearch(t *testing.T) {
	url := start(t, func(c *Config) { c.Time = 50 * time.Millisecond }).URL + "/api/solve?format=json"
	post(t, url, "g.dimacs", hardGraph(), "time", "1h").expect(t, 200, "ends a search after 50ms")
	post(t, url, "g.dimacs", hardGraph(), "iterations", "999999999999").expect(t, 200, "ends a search after 50ms")
}

func TestShuttingDownLetsASolveFinish(t *testing.T) {
	listener, _ := net.Listen("tcp", "127.0.0.1:0")
	ctx, terminate := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() { ended <- Serve(ctx, listener, DefaultConfig()) }()
	job := createJob(t, "http://"+listener.Addr().String(), "g.dimacs", hardGraph())
	response, err := http.DefaultClient.Do(newPost(t.Context(), job+"/solve", "", "", "time", "1s"))
	terminate()
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if body, _ := io.ReadAll(response.Body); !bytes.Contains(body, []byte(`"stop":"time"`)) || <-ended != nil {
		t.Errorf("got %.300s", body)
	}
}

func heapInUse() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // the second empties the pools
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestManyClientsEachGetTheirOwnAnswer(t *testing.T) {
	url := start(t, nil).URL + "/api/solve?format=json"
	padding := strings.Repeat("\n", 100_000) // so that a kept upload would show
	post(t, url, "x.csv", fmt.Sprintf(rooms, 5))
	before, goroutines := heapInUse(), runtime.NumGoroutine()
	var clients sync.WaitGroup
	for client := range 20 {
		clients.Go(func() {
			for i := range 10 {
				weight := 10*client + i + 4
				name, content, status, want := "x.csv", fmt.Sprintf(rooms, weight)+padding, 200, fmt.Sprintf(`"weight":%d,`, weight)
				if i == client%10 {
					name, content, status, want = "x.xlsx", "PK\x03\x04"+padding, 422, "damaged or cut short"
				}
				got := post(t, url, name, content)
				for ; got.status == 503; got = post(t, url, name, content) {
					time.Sleep(20 * time.Millisecond)
				}
				got.expect(t, status, want)
			}
		})
	}
	clients.Wait()
	http.DefaultClient.CloseIdleConnections()
	for i := 0; i < 500 && runtime.NumGoroutine() > goroutines; i++ {
		time.Sleep(10 * time.Millisecond)
	}
	if grown := heapInUse() - before; grown > 1<<20 || runtime.NumGoroutine() > goroutines {
		t.Errorf("the heap grew by %d bytes, and the goroutines from %d to %d", grown, goroutines, runtime.NumGoroutine())
	}
}
