package cmd

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/mdbridge/mdbridge/internal/bundle"
	"github.com/mdbridge/mdbridge/pdf2md"
)

// version is set by the linker; see the Makefile and .goreleaser.yaml.
var version string

// versionText is what --version prints after "mdbridge version".
func versionText() string {
	return fmt.Sprintf("%s (%s/%s)\nMuPDF %s\nbundled: %s",
		currentVersion(), runtime.GOOS, runtime.GOARCH, pdf2md.MuPDFVersion(), bundle.Summary())
}

// currentVersion falls back on the module's version, which go install records.
func currentVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return "dev"
}
