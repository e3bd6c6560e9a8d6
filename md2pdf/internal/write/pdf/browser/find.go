package browser

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// The headless shells come first: they start in half the time.
var commands = []string{
	"chromium-headless-shell", "chrome-headless-shell", "headless_shell",
	"chromium", "chromium-browser", "google-chrome-stable", "google-chrome", "chrome",
	"microsoft-edge-stable", "microsoft-edge", "msedge", "brave-browser", "brave",
}

// Find returns the path of the named browser or, with no name, of each installed one, the best first.
func Find(name string) ([]string, error) {
	if name != "" {
		path, err := exec.LookPath(name)
		if err != nil {
			return nil, diag.Errorf(conversion.CodeNoBrowser, "cannot run the browser that --browser names (%w); correct the name, or %s", err, installHint())
		}
		return []string{path}, nil
	}
	var paths []string
	for _, candidate := range append(commands, applications()...) {
		if path, err := exec.LookPath(candidate); err == nil {
			paths = append(paths, path)
		}
	}
	if len(paths) == 0 {
		return nil, diag.Errorf(conversion.CodeNoBrowser, "found no Chromium, Chrome, Edge or Brave to print with; name one with --browser, or %s", installHint())
	}
	return paths, nil
}

// applications lists where browsers live that are not on PATH.
func applications() []string {
	var paths []string
	switch runtime.GOOS {
	case "darwin":
		for _, folder := range []string{"/Applications", filepath.Join(os.Getenv("HOME"), "Applications")} {
			for _, app := range []string{"Chromium", "Google Chrome", "Microsoft Edge", "Brave Browser"} {
				paths = append(paths, filepath.Join(folder, app+".app", "Contents", "MacOS", app))
			}
		}
	case "windows":
		for _, variable := range []string{"ProgramFiles", "ProgramFiles(x86)", "LocalAppData"} {
			for _, program := range []string{
				`Chromium\Application\chrome.exe`, `Google\Chrome\Application\chrome.exe`,
				`Microsoft\Edge\Application\msedge.exe`, `BraveSoftware\Brave-Browser\Application\brave.exe`,
			} {
				paths = append(paths, filepath.Join(os.Getenv(variable), program))
			}
		}
	}
	return paths
}

func installHint() string {
	switch runtime.GOOS {
	case "darwin":
		return "install one: brew install --cask google-chrome"
	case "windows":
		return "install one: winget install Google.Chrome"
	}
	for _, system := range []struct{ marker, command string }{
		{"/etc/fedora-release", "sudo dnf install chromium"},
		{"/etc/arch-release", "sudo pacman -S chromium"},
		{"/etc/alpine-release", "sudo apk add chromium"},
		{"/snap", "sudo snap install chromium"},
	} {
		if _, err := os.Stat(system.marker); err == nil {
			return "install one: " + system.command
		}
	}
	return "install one: sudo apt-get install chromium-headless-shell"
}
