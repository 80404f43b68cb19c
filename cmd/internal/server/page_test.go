package server

import (
	"archive/zip"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp/kb"
	"github.com/xuri/excelize/v2"
)

const markup = "<img src=x onerror=alert(1)>"

func messyWorkbook(t *testing.T) string {
	file, path := excelize.NewFile(), filepath.Join(t.TempDir(), "März plan.xlsx")
	for i, row := range [][]any{
		{"Village hall, week 9"}, {},
		{"Ref", "Title", "Kind", "Date", "From", "To", "Fee"},
		{"H-1", "Choir", "Hall", "1 Mar 2027", "9:00", "11:00", "€30"},
		{"H-2", "<img src=x onerror=alert(1)>", "hall ", "1 Mar 2027", "10.30", "1pm", 50},
		{"H-3", "Pottery", "Studio", "1 Mar 2027", "9h30", "12:00", 20},
		{"H-4", "Yoga", "Studio", "2 Mar 2027", "after lunch", "15:00", 10},
		{"Total", nil, nil, nil, nil, nil, 110},
	} {
		file.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row)
	}
	if err := file.SaveAs(path); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAPlannerGoesFromAMessyWorkbookToAPinnedPlan(t *testing.T) {
	p := openPage(t)
	p.audit("choose")
	p.upload(messyWorkbook(t))
	p.sees("⚠ after lunch")
	p.sees("3 requests, 3 of them in a clash. For example, H-1 (row 4) weighs 30")
	p.audit("faults")
	p.press("#questions button", kb.Enter)
	p.sees("all rows share one resource")
	p.press("#role-C", strings.Repeat(kb.ArrowDown, 3)) // past ID and Name, which must stay where they are
	p.press("#more summary", kb.Enter)
	p.loses("all rows share")
	p.audit("reading")
	p.press("#solve", kb.Enter)
	p.sees("Their total weight is 70. That is proven best")
	p.sees("<img src=x onerror=alert(1)>")
	p.press("#search", "choir")
	p.sees("1 to 1 of 1")
	p.press("#rows button", kb.Enter)
	p.sees("In its way")
	p.sees("Nearest free: ")
	p.sees("Dropped: H-2 <img src=x onerror=alert(1)> (weight 50)")
	p.sees("The total would lose 20, from 70 to 50; both plans are proven best.")
	p.audit("detail")
	p.press("#detail [value=accept]", kb.Enter)
	p.sees("the total went from 70 to 50")
	p.sees("Dropped: H-2")
	p.press("#search", strings.Repeat(kb.Backspace, 5))
	p.press("#show-rejected", " ")
	p.sees("✕ H-2 <img")
	p.audit("plan")
	p.press("#download", kb.Enter)

	file, err := excelize.OpenReader(strings.NewReader(p.downloaded("März plan.solved.xlsx")))
	if err != nil {
		t.Fatal(err)
	}
	rows, _ := file.GetRows("Sheet1")
	for i, want := range []string{"Fee|Pin|Decision|Reason|Conflicts with|Nearest free", "€30|must|Chosen|It is pinned as must. It won over H-2 (row 5).", "50||Not chosen|Kind Hall is taken by H-1 (row 4, pinned)", "20||Chosen", "10||Skipped"} {
		if got := strings.Join(rows[i+2], "|"); !strings.Contains(got, want) {
			t.Errorf("row %d is %s", i+3, got)
		}
	}

	p.press("[data-step=reading]", kb.Enter)
	p.sees("The request H-1 must go ahead.")
	p.press("#solve", kb.Enter)
	p.sees("Their total weight is 50.")
	p.press("[data-step=reading]", kb.Enter)
	p.press("#rules button", kb.Enter)
	p.loses("must go ahead.\nRemove")
	p.press("#solve", kb.Enter)
	p.sees("Their total weight is 70.")
}

func largeSheet(t testing.TB) string {
	text, path := []byte("ID,Room,Surgeon,Day,Start,Duration,Weight\n"), filepath.Join(t.TempDir(), "large.csv")
	for i := range 20_000 {
		text = fmt.Appendf(text, "C%d,R%d,S%d,%d,%d:%02d,%d min,%d\n", i, i%17, i%23, 1+i%41, 8+i%9, 15*(i%4), 45+15*(i%7), 1+i%97)
	}
	os.WriteFile(path, text, 0o666)
	return path
}

func TestStopKeepsTheBestPlanOfALargeSheet(t *testing.T) {
	p := openPage(t)
	p.upload(largeSheet(t))
	p.sees("20,000 rows")
	p.press("[name=time]", "up")
	p.press("#solve", kb.Enter)
	for p.evaluate(`document.getElementById("best").innerText`) < "0" || p.evaluate(`document.getElementById("best").innerText`) == "…" {
		time.Sleep(50 * time.Millisecond)
	}
	p.audit("solving")
	p.press("#stop", kb.Enter)
	p.sees("The search was stopped early.")
	p.sees("1 to 100 of 20,000")
	p.press("#search", "C19999")
	p.sees("C19999")
	p.press("#search", strings.Repeat(kb.Backspace, 6))
	p.audit("large")
	p.press("#hand-out", kb.Enter)
	p.sees("A print has them all.")
}

func TestAGridShowsAsAGridWithItsClashes(t *testing.T) {
	p := openPage(t)
	p.uploadText("halls.csv", "Room,Mon 9:00-11:00,Mon 10:00-12:00,Tue 9:00-11:00", "Hall,Brass,"+markup+",Darts", "Attic,,Poetry,")
	p.sees("a grid, in which each tinted cell is a request")
	cells := func(selector string) string {
		return p.evaluate(`[...document.querySelectorAll('` + selector + `')].map(cell => cell.textContent).join("|")`)
	}
	if got := cells("#reading .request"); got != "Brass|"+markup+"|Darts|Poetry" {
		t.Errorf("the tinted cells are %s", got)
	}
	p.audit("grid")
	p.press("#check", kb.Enter)
	p.sees("2 of 4 requests are in a clash")
	if got := cells("#plan .grid [data-decision=Clashing]"); got != "⚠ Brass|⚠ "+markup {
		t.Errorf("the clashing cells are %s", got)
	}
	p.audit("clashes")
	p.press("#marked", kb.Enter)
	if file, err := excelize.OpenReader(strings.NewReader(p.downloaded("halls.checked.xlsx"))); err != nil {
		t.Error(err)
	} else if rows, _ := file.GetRows("Decisions"); strings.Count(fmt.Sprint(rows), "Clashing") != 2 {
		t.Errorf("the decisions are %v", rows)
	}

	p.press("#solve-checked", kb.Enter)
	p.sees("3 of 4 requests go ahead")
	p.audit("grid-plan")
	p.press("#hand-out", kb.Enter)
	p.sees("and repeats each week until")
	p.press("#first-day", "03032027") // either way round
	p.press("#last-day", "05052027")
	p.audit("weekly-handout")
	p.press("#sheets article:last-child button", kb.Enter)
	if got := p.downloaded("Room Hall.ics"); !strings.Contains(got, "DTSTART:20270309T090000\r\nDTEND:20270309T110000") || !strings.Contains(got, "UNTIL=20270505T235959") || strings.Contains(got, "Poetry") {
		t.Errorf("the calendar is\n%s", got)
	}
}

func TestAPlannerAnswersAQuestionAddsARuleAndHandsThePlanOut(t *testing.T) {
	p := openPage(t)
	p.uploadText("lessons.csv", "ID,Title,Room,Teacher,Date,Start,End,Weight,Cost",
		"L1,Algebra,Lab,Ito,3/4/2027,9:00,10:00,5,10", "L2,"+markup+",../Hall,Ito,3/4/2027,10:00,11:00,4,10",
		"L3,Chemistry,Lab,Ito,3/4/2027,11:00,12:00,3,10", "L4,Drama,../Hall,Roy,3/4/2027,9:00,10:00,2,10", "L5,Ethics,Lab,Roy,4/4/2027,9:00,10:00,1,10")
	p.sees("give the day or the month first?")
	p.sees("03/04/27 is March 4, 2027")
	p.audit("question")
	p.press("#solve", kb.Enter) // which leads to the open question
	p.waitUntil("the question has no focus", func(string) bool { return strings.HasPrefix(p.evaluate("document.activeElement.innerText"), "The day") })
	p.press("#questions button", kb.Enter)
	p.loses("or the month first?")

	p.sees("the rule “The total of [column] may not pass [number]”")
	p.press("#rule-kind", kb.ArrowDown)
	p.press("#rule-blanks select", "Teacher\t2")
	p.audit("rule")
	p.press("#add-rule", kb.Enter)
	p.sees("Each Teacher gets at most 2 requests a day.")
	p.press("#reading-warnings button", kb.Enter)
	p.press("#rule-blanks select", "Cost\t20"+kb.Enter)
	p.sees("The total of Cost may not pass 20.")
	p.audit("rules")
	p.press("#rules li:last-child button", kb.Enter)
	p.loses("The total of Cost may not pass 20.")
	p.press("#solve", kb.Enter)
	p.sees("4 of 5 requests go ahead")
	p.sees("Nearest free: Room ../Hall, Sun 4 Apr 09:00-10:00 (22 h later)")

	p.press("#hand-out", kb.Enter)
	p.sees("Tell people")
	p.press("#handout-kind", "By T")
	p.sees("Teacher Roy\n")
	p.audit("handout")
	p.press("#sheets button", kb.Enter)
	if got := p.downloaded("Teacher Ito.ics"); strings.Count(got, "BEGIN:VEVENT") != 2 || !strings.Contains(got, "DTSTART:20270403T100000") {
		t.Errorf("the calendar is\n%s", got)
	}
	p.press("#all-calendars", kb.Enter)
	content := p.downloaded("lessons.solved.zip")
	archive, err := zip.NewReader(strings.NewReader(content), int64(len(content)))
	if err != nil || len(archive.File) != 4 || archive.File[0].Name != "Room ..-Hall.ics" {
		t.Errorf("got %v, %v", archive, err)
	}
	p.printed("handout", 2)
}

func TestAColumnIsGivenTheRoleOfAnOrder(t *testing.T) {
	p := openPage(t)
	p.uploadText("site.csv", "ID,Room,Start,End,Weight,Waits for",
		"Dig,Yard,9:00,11:00,5,", "Pour,Shed,10:00,12:00,4,Dig", "Sweep,Shed,16:00,17:00,1,Dig")
	p.sees("3 rows under the headers")
	p.press("#role-F", "After\t")
	p.sees("Waits for names the requests that must be over before each one starts.")
	p.audit("order")
	p.press("#solve", kb.Enter)
	p.sees("2 of 3 requests go ahead")
	p.sees("It must wait for the end of Dig (row 2), 09:00-11:00.")
	p.audit("order-plan")
}

func TestAnAnswerCanNameTheSheetThatWasGuessed(t *testing.T) {
	file, path := excelize.NewFile(), filepath.Join(t.TempDir(), "studios.xlsx")
	file.SetSheetName("Sheet1", "Studio 1")
	file.NewSheet("Studio 2")
	for i, sheet := range file.GetSheetList() {
		for row, cells := range [][]any{{"ID", "Teacher", "Start", "End"}, {fmt.Sprint("A", i), "Ito", "9:00", "10:00"}, {fmt.Sprint("B", i), "Roy", "10:00", "11:00"}} {
			file.SetSheetRow(sheet, fmt.Sprint("A", row+1), &cells)
		}
	}
	file.SaveAs(path)
	p := openPage(t)
	p.upload(path)
	p.sees("4 requests, 4 of them in a clash")
	p.press("#questions button", kb.Enter)
	p.loses("are they one plan?")
	p.press("#check", kb.Enter)
	p.sees("No clashes among the 2 requests")
}

func TestACheckDoesNotCallAnOpenRequestClear(t *testing.T) {
	job := createJob(t, start(t, nil).URL, "x.csv", "ID,Room,Earliest,Latest,Duration\nA,1,9:00,10:30,1 h\nB,1,9:00,10:30,1 h\n")
	if got := post(t, job+"/check", "", "").expect(t, 200, `"decision":"Open"`); strings.Contains(got.body, "Clear") {
		t.Errorf("got %s", got.body)
	}
}

func TestAHandoutGivesTheDayOfLeavingAsTheSheetDoes(t *testing.T) {
	for header, want := range map[string]string{"Check-in,Check-out": "ends on Fri 5 Mar", "Start date,End date": "to Fri 5 Mar"} {
		job := createJob(t, start(t, nil).URL, "x.csv", "ID,Room,"+header+"\nA,101,2027-03-01,2027-03-05\n")
		post(t, job+"/solve", "", "")
		post(t, job+"/handout", "", "").expect(t, 200, `"day":"Mon 1 Mar","time":"`+want+`"`)
	}
}

func TestPastedRowsWorkLikeAnUpload(t *testing.T) {
	const rows = "ID\tRoom\tStart\tEnd\tStatus\nA\tHall\t9:00\t10:00\t\nB\tHall\t9:30\t10:30\t\nC\tLab\t9:30\t10:30\tCancelled"
	p := openPage(t)
	p.evaluate(`{ const clipboardData = new DataTransfer(); clipboardData.setData("text/plain", ` + strconv.Quote(rows) + `);
		document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })); "" }`)
	p.sees("pasted rows.tsv: 3 rows")
	p.sees("Status says which requests are cancelled.")
	p.press("#role-A", kb.ArrowDown+kb.Tab) // a corrected role must leave the guessed rule in force
	p.waitUntil("the guesses are not written down", func(string) bool {
		return p.evaluate(`String(document.querySelector("[name=no-guess]").checked)`) == "true"
	})
	p.press("#solve", kb.Enter)
	p.sees("1 of 2 requests go ahead")
}

// BenchmarkPage works the page with 20,000 requests, and reports the longest time for which it could not have answered a key.
func BenchmarkPage(b *testing.B) {
	p, path := openPage(b), largeSheet(b)
	p.evaluate(`window.longest = 0; new PerformanceObserver((tasks) => tasks.getEntries().forEach((task) => longest = Math.max(longest, task.duration))).observe({ type: "longtask" }); ""`)
	step := func(name, selector, keys, shows string) {
		began := time.Now()
		p.press(selector, keys)
		p.sees(shows)
		took := time.Since(began)
		pause, _ := strconv.ParseFloat(p.evaluate(`new Promise((done) => setTimeout(() => { done(String(longest)); longest = 0; }, 200))`), 64)
		b.ReportMetric(took.Seconds(), "s-"+name)
		b.ReportMetric(pause, "ms-pause-"+name)
	}
	for b.Loop() {
		p.upload(path)
		p.sees("20,000 rows")
		step("check", "#check", kb.Enter, "are in a clash")
		step("solve", "#solve-checked", kb.Enter, "requests go ahead")
		step("rejected", "#show-rejected", " ", "more not shown")
		step("filter", "#filter", "Not", "1 to 100 of 15")
		step("price", "#rows button", kb.Enter, "The total would")
		step("accept", "#detail [value=accept]", kb.Enter, "What changed")
		step("handout", "#hand-out", kb.Enter, "Tell people")
	}
}
