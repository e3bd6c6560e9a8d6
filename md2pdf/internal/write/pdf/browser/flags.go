package browser

import (
	"os"
	"strings"
	"sync"
)

func flags(profile string, sandbox bool) []string {
	list := []string{
		"--headless", "--remote-debugging-pipe",

		// No network: without the resolver rule, bare connections still get out.
		"--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server", "--disable-quic",
		"--disable-background-networking", "--disable-component-update", "--disable-sync",
		"--disable-breakpad", "--disable-crash-reporter", "--no-pings",

		// The same pages from the shell and from a full browser, on any desktop.
		"--font-render-hinting=none", "--force-color-profile=srgb", "--force-device-scale-factor=1",
		"--lang=en-US", "--hide-scrollbars",

		// A quick start, and tabs that work at full speed unseen.
		"--no-startup-window", "--no-first-run", "--no-default-browser-check", "--disable-extensions",
		"--disable-default-apps", "--disable-component-extensions-with-background-pages",
		"--password-store=basic", "--use-mock-keychain", "--mute-audio", "--disable-dev-shm-usage",
		"--disable-gpu", "--disable-software-rasterizer", "--in-process-gpu",
		"--disable-background-timer-throttling", "--disable-renderer-backgrounding", "--disable-backgrounding-occluded-windows",
		"--enable-features=NetworkServiceInProcess2",
		"--disable-features=PreloadTopChromeWebUI,SpareRendererForSitePerProcess,Translate,OptimizationHints,MediaRouter,BackForwardCache,RenderDocument",
	}
	if profile != "" {
		list = append(list, "--user-data-dir="+profile)
	}
	// Chromium refuses to run its sandbox as root.
	if !sandbox || os.Geteuid() == 0 {
		list = append(list, "--no-sandbox")
	}
	return list
}

// A full browser puts a socket under TMPDIR, and a socket's path is limited to about 100 bytes.
const longestTempFolder = 50

// environment keeps the browser's temporary files in its profile, which we remove.
func environment(profile string) []string {
	if profile == "" || len(profile) > longestTempFolder {
		return nil
	}
	return append(os.Environ(), "TMPDIR="+profile)
}

// tail keeps the end of the browser's log, to explain a failed start.
type tail struct {
	mu   sync.Mutex
	text []byte
}

func (t *tail) Write(p []byte) (int, error) {
	const kept = 4096
	t.mu.Lock()
	defer t.mu.Unlock()
	t.text = append(t.text, p...)
	t.text = t.text[max(0, len(t.text)-kept):]
	return len(p), nil
}

// explain returns the cause of a failed start, and what to do about it.
func (t *tail) explain() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	log := strings.TrimSpace(string(t.text))
	if strings.Contains(log, "sandbox") {
		return "its sandbox does not work here, as in many containers; if you trust the documents, pass --no-sandbox"
	}
	cause := "it gave no reason"
	for line := range strings.Lines(log) {
		cause = strings.TrimSpace(line)
		if strings.Contains(line, "FATAL") {
			break
		}
	}
	return cause + "; name another with --browser, or " + installHint()
}
