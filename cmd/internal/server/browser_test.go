package server

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
)

// tab drives the page in a real browser.
type tab struct {
	testing.TB
	ctx       context.Context
	downloads string
}

func openPage(t testing.TB) tab {
	names := []string{"chromium", "chromium-browser", "google-chrome"}
	at := slices.IndexFunc(names, func(name string) bool { _, err := exec.LookPath(name); return err == nil })
	if at < 0 {
		t.Skip("install Chromium to test the page in a browser")
	}
	url := start(t, nil).URL
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(names[at]), chromedp.DisableGPU, chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	limited, cancelLimit := context.WithTimeout(context.Background(), 3*time.Minute)
	allocator, cancelAllocator := chromedp.NewExecAllocator(limited, options...)
	ctx, cancel := chromedp.NewContext(allocator)
	page := tab{t, ctx, t.TempDir()}
	t.Cleanup(func() { cancel(); cancelAllocator(); cancelLimit() })
	page.do(chromedp.EmulateViewport(1280, 800), chromedp.Navigate(url))
	if _, err := chromedp.CallBrowser(ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: page.downloads}); err != nil {
		t.Fatal(err)
	}
	return page
}

func (p tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	if err := chromedp.Do(p.ctx, steps...); err != nil {
		p.Fatal(err)
	}
}

func (p tab) evaluate(script string) string {
	p.Helper()
	result, err := chromedp.Run(p.ctx, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
	if err != nil {
		p.Fatal(err)
	}
	return result
}

// sees waits until the page shows a text.
func (p tab) sees(text string) {
	p.Helper()
	p.waitUntil("no "+text, func(shown string) bool { return strings.Contains(shown, text) })
}

func (p tab) waitUntil(fault string, holds func(shown string) bool) {
	p.Helper()
	for deadline := time.Now().Add(time.Minute); ; time.Sleep(50 * time.Millisecond) {
		if shown := p.evaluate("document.body.innerText"); holds(shown) {
			return
		} else if time.Now().After(deadline) {
			p.Fatalf("%s in\n%.5000s", fault, strings.Join(strings.Fields(shown), " "))
		}
	}
}

// press works a control by keyboard.
func (p tab) press(selector, keys string) {
	p.Helper()
	p.do(chromedp.Focus(chromedp.CSS(selector)), chromedp.KeyEvent(keys))
}

func (p tab) upload(path string) {
	p.do(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path}))
}

// audit looks at a step at desktop and phone width. PACKSHEET_AXE names axe.min.js, and PACKSHEET_SCREENSHOTS a folder.
func (p tab) audit(step string) {
	p.Helper()
	for _, width := range []int64{390, 1280} {
		p.do(chromedp.EmulateViewport(width, 800))
		if p.evaluate("String(document.documentElement.scrollWidth > innerWidth)") == "true" {
			p.Errorf("%s scrolls sideways at %d px", step, width)
		}
		if p.evaluate(`String(document.querySelectorAll("main img").length)`) != "0" {
			p.Errorf("%s has turned a sheet's text into markup", step)
		}
		if path := os.Getenv("PACKSHEET_AXE"); path != "" {
			axe, _ := os.ReadFile(path)
			if found := p.evaluate(string(axe) + `;axe.run().then(r => r.violations.map(v => v.id + " " + v.nodes[0].html).join("\n"))`); found != "" {
				p.Errorf("%s at %d px: %s", step, width, found)
			}
		}
		if folder := os.Getenv("PACKSHEET_SCREENSHOTS"); folder != "" {
			picture, _ := chromedp.Run(p.ctx, chromedp.FullScreenshot(100))
			os.WriteFile(filepath.Join(folder, fmt.Sprintf("%s-%d.png", step, width)), picture, 0o666)
		}
	}
}

// uploadText uploads a file with the given lines.
func (p tab) uploadText(name string, lines ...string) {
	path := filepath.Join(p.TempDir(), name)
	os.WriteFile(path, []byte(strings.Join(lines, "\n")+"\n"), 0o666)
	p.upload(path)
}

// loses waits until the page no longer shows a text.
func (p tab) loses(text string) {
	p.Helper()
	p.waitUntil("still "+text, func(shown string) bool { return !strings.Contains(shown, text) })
}

// downloaded waits for a download, and returns its content.
func (p tab) downloaded(name string) string {
	p.Helper()
	var content []byte
	p.waitUntil("no download "+name, func(string) bool {
		content, _ = os.ReadFile(filepath.Join(p.downloads, name))
		return len(content) > 0
	})
	return string(content)
}

// printed prints the page, and checks how many sheets of paper that takes.
func (p tab) printed(step string, pages int) {
	p.Helper()
	pdf, err := chromedp.Run(p.ctx, chromedp.PrintToPDF())
	if got := len(regexp.MustCompile(`/Type\s*/Page\b`).FindAll(pdf, -1)); err != nil || got != pages {
		p.Errorf("%s prints on %d pages, want %d: %v", step, got, pages, err)
	}
	if folder := os.Getenv("PACKSHEET_SCREENSHOTS"); folder != "" {
		os.WriteFile(filepath.Join(folder, step+".pdf"), pdf, 0o666)
	}
}
