PREFIX ?= /usr/local
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null)
LDFLAGS = -s -w -X github.com/mdbridge/mdbridge/cmd.version=$(VERSION)

.PHONY: build demo test lint install clean build-tools test-tools

# Go knows what is out of date, so this always asks it.
build:
	CGO_ENABLED=1 go build -trimpath -ldflags '$(LDFLAGS)' -o mdbridge .

demo: build-tools
	$(MAKE) build
	./mdbridge pdf2md testdata/sample.pdf -o -

test: test-tools
	CGO_ENABLED=1 go test ./...

lint:
	golangci-lint run --allow-parallel-runners
	go vet ./...

install: build
	install -d '$(DESTDIR)$(PREFIX)/bin'
	install -m 755 mdbridge '$(DESTDIR)$(PREFIX)/bin/mdbridge'

clean:
	rm -rf mdbridge dist

# Each argument is a program, then the Debian packages that provide it.
build-tools:
	@scripts/need cc:gcc,libc6-dev

test-tools: build-tools
	@scripts/need pdftotext:poppler-utils chromium-headless-shell:chromium-headless-shell
