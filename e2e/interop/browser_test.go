//go:build slow

package interop

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// startBrowser runs a Chromium that can reach nothing but loopback.
func startBrowser(t *testing.T) context.Context {
	t.Helper()
	var path string
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, _ = exec.LookPath(name); path != "" {
			break
		}
	}
	if path == "" {
		h.Missing(t, "chromium")
	}
	options := []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(path), chromedp.WindowSize(1200, 900), chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"), chromedp.WSURLReadTimeout(4 * h.Timeout),
	}
	for flag := range strings.FieldsSeq("headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync") {
		options = append(options, chromedp.Flag(flag, true))
	}
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stop)
	browser, quit := chromedp.NewContext(allocator)
	t.Cleanup(quit)
	if err := chromedp.Do(browser); err != nil {
		t.Fatalf("start %s: %v", path, err)
	}
	return browser
}

// tab is a browser tab with its own cookies. It fails the test for any unexpected error on its console.
type tab struct {
	t   *testing.T
	ctx context.Context

	mu            sync.Mutex
	consoleErrors []string
}

func newTab(browser context.Context, t *testing.T) *tab {
	t.Helper()
	ctx, closeTab := chromedp.NewContext(browser, chromedp.WithNewBrowserContext())
	t.Cleanup(closeTab)
	ctx, cancel := context.WithTimeout(ctx, 4*h.Timeout)
	t.Cleanup(cancel)
	b := &tab{t: t, ctx: ctx}
	b.do()
	// A hidden page gets no live updates.
	_, err := chromedp.Call(ctx, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	b.must(err)
	const last = "the test is over"
	messages, drained := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(drained)
		for m, err := range messages {
			if err != nil || m.Text == last {
				return
			}
			if m.IsException() || m.Type == "error" || m.Source == "security" {
				b.mu.Lock()
				b.consoleErrors = append(b.consoleErrors, m.Text+" at "+m.URL)
				b.mu.Unlock()
			}
		}
	}()
	t.Cleanup(func() {
		if t.Failed() {
			t.Logf("the page:\n%.1500s", b.eval("location.href + '\\n' + document.body.innerText"))
		}
		b.eval("console.log(%q)", last)
		h.Await(t, "the console", drained)
		for _, text := range b.consoleErrors {
			t.Errorf("the console says: %s", text)
		}
	})
	return b
}

// expectConsoleError waits for an error on the console that contains part. That error then does not fail the test.
func (b *tab) expectConsoleError(part string) {
	b.t.Helper()
	h.Eventually(b.t, "the console to say "+part, func() bool {
		b.mu.Lock()
		defer b.mu.Unlock()
		before := len(b.consoleErrors)
		b.consoleErrors = slices.DeleteFunc(b.consoleErrors, func(c string) bool { return strings.Contains(c, part) })
		return len(b.consoleErrors) < before
	})
}

func (b *tab) must(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	b.must(chromedp.Do(b.ctx, steps...))
}

// eval returns the value of an expression, as text.
func (b *tab) eval(format string, args ...any) string {
	b.t.Helper()
	text, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+fmt.Sprintf(format, args...)+")"))
	b.must(err)
	return text
}

// until waits for a JavaScript condition. It ignores errors, which occur while the next page is loading.
func (b *tab) until(format string, args ...any) {
	b.t.Helper()
	condition := fmt.Sprintf(format, args...)
	h.Eventually(b.t, condition, func() bool {
		ctx, cancel := context.WithTimeout(b.ctx, 5*time.Second)
		defer cancel()
		met, err := chromedp.Run(ctx, chromedp.Evaluate[bool](condition))
		return err == nil && met
	})
}

func (b *tab) see(text string) { b.t.Helper(); b.until("document.body.innerText.includes(%q)", text) }

func (b *tab) text(selector string) string {
	b.t.Helper()
	return b.eval("document.querySelector(%q)?.innerText ?? ''", selector)
}

func (b *tab) open(url string) { b.t.Helper(); b.do(chromedp.Navigate(url)) }

// named returns a JavaScript expression for the last visible control with this text.
// If two nested tabs have the text, that is the inner one.
func named(text string) string {
	return fmt.Sprintf(`[...document.querySelectorAll("a, button, summary, label")].findLast((el) => el.checkVisibility() && el.innerText.trim().startsWith(%q))`, text)
}

// click uses the mouse, so it has no effect if something covers the control.
func (b *tab) click(text string) {
	b.t.Helper()
	var x, y float64
	_, err := fmt.Sscan(b.eval(`((el) => {
		el.scrollIntoView({block: "center", behavior: "instant"});
		const box = el.getClientRects()[0];
		return (box.x + box.width / 2) + " " + (box.y + box.height / 2);
	})(%s)`, named(text)), &x, &y)
	b.must(err)
	b.do(chromedp.MouseClickXY(x, y))
}

// leave calls act, and waits until the next page has loaded.
func (b *tab) leave(act func()) {
	b.t.Helper()
	b.eval("window.left = true")
	act()
	b.until(`!window.left && document.readyState === "complete"`)
}

func (b *tab) follow(text string) { b.t.Helper(); b.leave(func() { b.click(text) }) }

// fill sets the control with this label, and leaves the focus on it.
func (b *tab) fill(label, value string) {
	b.t.Helper()
	b.eval(`((el) => { el.focus(); el.value = %q; el.dispatchEvent(new Event("change", {bubbles: true})); })(%s.control)`, value, named(label))
}

// inPlace requires that steps load no other page.
func (b *tab) inPlace(steps func()) {
	b.t.Helper()
	b.eval("window.stayed = true")
	steps()
	h.Equal(b.t, "the page stayed", b.eval("window.stayed"), "true")
}
