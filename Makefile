PREFIX ?= /usr/local
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null)
LDFLAGS = -s -w -X github.com/mdbridge/mdbridge/cmd.version=$(VERSION)
# With the bundle's copy of chroma's lexers, no command waits for them to load.
TAGS = lazylexers
BUNDLE = internal/bundle/files/bundle.zip
GORELEASER ?= go run github.com/goreleaser/goreleaser/v2@v2.17.0
# A Mac builds no Linux binary for a Debian package to hold.
RELEASE_FLAGS = --clean $(if $(filter Darwin,$(shell uname)),--skip=nfpm)

.PHONY: bundle pictures build demo test race lint install clean build-tools test-tools
.PHONY: share arm64-glibc linked-source uninstall snapshot release check-release release-tools

# This always runs go build, which knows best what is out of date.
build: bundle
	CGO_ENABLED=1 go build -tags $(TAGS) -trimpath -ldflags '$(LDFLAGS)' -o mdbridge .

demo: build-tools
	$(MAKE) build
	./mdbridge pdf2md testdata/sample.pdf -o -

test: test-tools
	$(MAKE) bundle
	CGO_ENABLED=1 go test -tags $(TAGS) ./...

# The race detector, on the packages whose goroutines share state. GORACE stops
# each process from sleeping for a second before it exits.
race: bundle
	GORACE=atexit_sleep_ms=0 CGO_ENABLED=1 go test -race -tags $(TAGS) ./internal/batch ./internal/cache ./internal/worker ./pdf2md/internal/parallel
	GORACE=atexit_sleep_ms=0 CGO_ENABLED=1 go test -race -tags $(TAGS) ./pdf2md ./md2pdf -run 'ConvertAll|Workers|Cores|Limits$$|Timeout|OneBrowser'

lint:
	golangci-lint run --allow-parallel-runners
	go vet -tags $(TAGS) ./...

# Lists the layout's clues that no test notices. CLUES picks some by a pattern.
.PHONY: idle-clues
idle-clues:
	scripts/idle-clues '$(CLUES)'

# Man pages, completions and other people's licences.
share: bundle
	rm -rf share
	CGO_ENABLED=1 go run -tags $(TAGS),release -trimpath ./internal/release share

# The C library that the arm64 binary links.
arm64-glibc: share
	scripts/glibc arm64 share/arm64-glibc

# The source of what the binaries link, which a release must offer.
linked-source: share
	scripts/linked-source share/linked_source.tar

install: build share
	scripts/install '$(DESTDIR)$(PREFIX)'

uninstall:
	scripts/install --remove '$(DESTDIR)$(PREFIX)'

# A release of the working tree, in dist/, published nowhere. GoReleaser
# finds no commit in a repository that has no remote, so this supplies one through the environment.
# Unless a maintainer is named, it is Git's user, or else the last commit's author.
snapshot: release-tools
	MDBRIDGE_MAINTAINER="$${MDBRIDGE_MAINTAINER:-$$( (git var GIT_AUTHOR_IDENT 2>/dev/null || git log -1 --format='%an <%ae>') | sed 's/>.*/>/')}" \
		GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=remote.origin.url GIT_CONFIG_VALUE_0=https://github.com/mdbridge/mdbridge.git \
		$(GORELEASER) release --snapshot $(RELEASE_FLAGS)

release: release-tools
	@printenv MDBRIDGE_MAINTAINER | grep -q '^[^<]\{1,\} <.\{1,\}@.\{1,\}>$$' || \
		{ echo "Set MDBRIDGE_MAINTAINER to the Debian package's maintainer, as 'Name <address>'." >&2; exit 1; }
	$(GORELEASER) release $(RELEASE_FLAGS)

# Installs and runs what make snapshot left in dist/, and a clone of the last commit.
check-release: test-tools
	@scripts/need man:man-db unzip:unzip qemu-aarch64:qemu-user wine:wine,wine64
	scripts/check-release

clean:
	rm -rf mdbridge dist share internal/bundle/files/* internal/bundle/node_modules

# KaTeX, Mermaid, fonts and hyphenation patterns, from npm, for the binary to embed.
bundle: $(BUNDLE)

$(BUNDLE): internal/bundle/node_modules/.package-lock.json go.mod $(wildcard internal/bundle/lexers.go internal/bundle/pack/*.go md2pdf/internal/document/locale/data/*)
	cd internal/bundle && go run ./pack

internal/bundle/node_modules/.package-lock.json: internal/bundle/package-lock.json
	@command -v npm >/dev/null || { echo "npm is missing; 'make build-tools' installs it." >&2; exit 1; }
	cd internal/bundle && npm ci --prefer-offline --ignore-scripts --no-audit --no-fund --loglevel=error

# The pictures in the README and docs/themes.md.
pictures: test-tools
	@scripts/need montage:imagemagick
	$(MAKE) build
	scripts/draw-pictures

# Needs pdflatex and lualatex; docs/maths.md has the method.
.PHONY: measure-maths
measure-maths: build
	node scripts/maths/measure.mjs ./mdbridge testdata/maths/tuning.tex testdata/maths/held-out.tex

# Each argument is a program, then the Debian packages that provide it.
build-tools:
	@scripts/need cc:gcc,libc6-dev npm:npm

release-tools: build-tools
	@[ "$$(uname)" != Linux ] || scripts/need x86_64-w64-mingw32-gcc:gcc-mingw-w64-x86-64-win32 \
		aarch64-linux-gnu-gcc:gcc-aarch64-linux-gnu,libc6-dev-arm64-cross curl:curl

test-tools: build-tools
	@scripts/need pdftotext:poppler-utils qpdf:qpdf chromium-headless-shell:chromium-headless-shell \
		tesseract:tesseract-ocr ocrmypdf:ocrmypdf parallel:parallel jq:jq \
		pandoc:pandoc java:default-jre-headless /usr/share/java/epubcheck.jar:epubcheck \
		/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf:fonts-dejavu-core \
		/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf:fonts-droid-fallback \
		/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf:fonts-noto-color-emoji
