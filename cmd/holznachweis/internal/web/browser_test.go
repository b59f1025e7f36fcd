package web

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"holznachweis/samples"
)

// serve starts the form on a folder, or on the start page for "". The user's own folders stay untouched.
func serve(t testing.TB, folder string) (s *Server, stop func()) {
	home := t.TempDir()
	for _, name := range []string{"HOME", "USERPROFILE", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(name, home)
	}
	ctx, cancel := context.WithCancel(context.Background())
	s, err := Listen(ctx, 0, folder)
	if err != nil {
		t.Fatal(err)
	}
	var served sync.WaitGroup
	served.Go(func() { _ = s.Serve() })
	stop = func() { cancel(); served.Wait() }
	t.Cleanup(stop)
	return s, stop
}

func sampleProject(t testing.TB) string {
	folder := t.TempDir()
	if err := os.CopyFS(folder, samples.Project); err != nil {
		t.Fatal(err)
	}
	return filepath.Join(folder, "musterprojekt")
}

func content(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func write(t testing.TB, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

// tab is the form in a headless browser.
type tab struct {
	testing.TB
	ctx context.Context
}

// browse skips the test without Chromium, unless CI requires it.
func browse(t testing.TB, address string) tab {
	path, err := exec.LookPath("chromium")
	if err != nil && os.Getenv("HOLZNACHWEIS_BROWSER") == "required" && runtime.GOOS == "linux" {
		t.Fatal("chromium is missing")
	} else if err != nil {
		t.Skip("the tests of the form need chromium on the PATH")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"), chromedp.WSURLReadTimeout(time.Minute))
	ctx, cancelTime := context.WithTimeout(context.Background(), 2*time.Minute)
	ctx, cancelBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, cancelTab := chromedp.NewContext(ctx)
	t.Cleanup(func() { cancelTab(); cancelBrowser(); cancelTime() })
	b := tab{t, ctx}
	b.run(chromedp.EmulateViewport(1366, 768), chromedp.Navigate(address))
	return b
}

func (b tab) run(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.Fatal(err)
	}
}

func evaluate[T any](b tab, script string) T {
	b.Helper()
	result, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise))
	if err != nil {
		b.Fatal(err)
	}
	return result
}

// until waits for an element that is shown and holds a text, or has it as its value.
func (b tab) until(selector, text string) {
	b.Helper()
	script := fmt.Sprintf(`[...document.querySelectorAll(%q)].some((e) => e.checkVisibility() && (e.textContent + e.value).includes(%q))`, selector, text)
	for deadline := time.Now().Add(15 * time.Second); time.Now().Before(deadline); time.Sleep(15 * time.Millisecond) {
		if found, _ := chromedp.Run(b.ctx, chromedp.Evaluate[bool](script)); found { // it fails while a page loads
			return
		}
	}
	b.shoot("failure")
	b.Fatalf("no %s with %q in:\n%.1500s", selector, text, evaluate[string](b, "document.body.innerText"))
}

// click clicks the first such element with the mouse.
func (b tab) click(selector, text string) {
	b.Helper()
	b.until(selector, text)
	at := evaluate[[2]float64](b, fmt.Sprintf(`{
		const e = [...document.querySelectorAll(%q)].find((e) => e.checkVisibility() && e.textContent.includes(%q));
		e.scrollIntoView({block: "nearest"});
		const box = e.getBoundingClientRect();
		[box.x + box.width / 2, box.y + box.height / 2]}`, selector, text))
	b.run(chromedp.MouseClickXY(at[0], at[1]))
}

func named(name string) string { return `[name="` + name + `"]` }

// fill types over what a field holds.
func (b tab) fill(name, text string) {
	b.Helper()
	b.until(named(name), "")
	evaluate[bool](b, fmt.Sprintf(`{const e = document.querySelector(%q); e.focus(); e.select(); true}`, named(name)))
	b.run(chromedp.KeyEvent(text))
}

func (b tab) control(key string) {
	b.run(chromedp.KeyEvent(key, chromedp.KeyModifiers(chromedp.ModifierCtrl)))
}

// shoot saves screenshots at both sizes, if HOLZNACHWEIS_SHOTS names a folder.
func (b tab) shoot(name string) {
	folder := os.Getenv("HOLZNACHWEIS_SHOTS")
	if folder == "" {
		return
	}
	for _, size := range [][2]int64{{2560, 1440}, {1366, 768}} {
		b.run(chromedp.EmulateViewport(size[0], size[1]), chromedp.Sleep(250*time.Millisecond))
		picture, _ := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
		write(b, filepath.Join(folder, fmt.Sprintf("%s-%d.png", name, size[0])), string(picture))
	}
}
