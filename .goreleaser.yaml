# See docs/install.md. Debian on amd64 builds for Linux and Windows, and a Mac
# for macOS, because MuPDF needs a C compiler for each target.
version: 2
project_name: mdbridge

before:
  hooks:
    # A snapshot is not distributed, so it needs no archive of the linked source.
    - make share {{ if eq .Runtime.Goos "linux" }}arm64-glibc {{ if not .IsSnapshot }}linked-source{{ end }}{{ end }}

env:
  - CGO_ENABLED=1

builds:
  - &build
    id: linux
    skip: '{{ ne .Runtime.Goos "linux" }}'
    goos: [linux]
    goarch: [amd64, arm64]
    env:
      - CC={{ if eq .Arch "arm64" }}aarch64{{ else }}x86_64{{ end }}-linux-gnu-gcc
    flags: [-trimpath]
    # A static glibc cannot look up hosts or users, so these tags have Go do it.
    tags: [lazylexers, netgo, osusergo]
    ldflags:
      - -s -w -X github.com/mdbridge/mdbridge/cmd.version=v{{ .Version }}
      # scripts/glibc says why arm64 does not link the cross-compiler's C library.
      - -extldflags '-static{{ if eq .Arch "arm64" }} -Bshare/arm64-glibc/{{ end }}'
    mod_timestamp: "{{ .CommitTimestamp }}"
  - <<: *build
    id: windows
    goos: [windows]
    goarch: [amd64]
    env:
      - CC=x86_64-w64-mingw32-gcc
  - <<: *build
    id: macos
    skip: '{{ ne .Runtime.Goos "darwin" }}'
    goos: [darwin]
    env:
      - CC=clang
    tags: [lazylexers]
    ldflags:
      - -s -w -X github.com/mdbridge/mdbridge/cmd.version=v{{ .Version }}

archives:
  - name_template: "mdbridge_{{ .Version }}_{{ .Os }}_{{ .Arch }}"
    # The cask looks for man pages and completions at the top of an archive.
    wrap_in_directory: '{{ if ne .Os "darwin" }}mdbridge_{{ .Version }}_{{ .Os }}_{{ .Arch }}{{ end }}'
    formats: [tar.gz]
    format_overrides:
      - goos: windows
        formats: [zip]
    files:
      - LICENSE
      - README.md
      - CONTRIBUTING.md
      - docs
      - skills
      - { src: share/NOTICES.txt, strip_parent: true }
      - { src: share/completions/*, dst: completions }
      - { src: share/man/*, dst: man }

nfpms:
  - ids: [linux]
    formats: [deb]
    file_name_template: "{{ .ConventionalFileName }}"
    section: text
    priority: optional
    maintainer: "{{ .Env.MDBRIDGE_MAINTAINER }}"
    homepage: https://github.com/mdbridge/mdbridge
    license: AGPL-3.0
    description: |-
      converter between PDF and Markdown
      mdbridge turns PDFs into clean Markdown, and Markdown into typeset PDFs.
      It works on files, folders and pipes, with no model and no network.
    mtime: "{{ .CommitDate }}"
    # A browser draws formulas and diagrams, and Tesseract reads scans. All else works without them.
    recommends:
      - chromium-headless-shell | chromium | chromium-browser | google-chrome-stable | microsoft-edge-stable | brave-browser
      - tesseract-ocr
      - fonts-dejavu-core
    suggests:
      - fonts-noto-cjk
      - fonts-noto-color-emoji
      - fonts-noto-core
    contents:
      - { src: share/man/*, dst: /usr/share/man/man1/ }
      - { src: share/completions/mdbridge, dst: /usr/share/bash-completion/completions/mdbridge }
      - { src: share/completions/_mdbridge, dst: /usr/share/zsh/vendor-completions/_mdbridge }
      - { src: share/completions/mdbridge.fish, dst: /usr/share/fish/vendor_completions.d/mdbridge.fish }
      - { src: share/NOTICES.txt, dst: /usr/share/doc/mdbridge/copyright }
      - { src: README.md, dst: /usr/share/doc/mdbridge/README.md }
      - { src: docs, dst: /usr/share/doc/mdbridge/docs, type: tree }
      - { src: skills, dst: /usr/share/doc/mdbridge/skills, type: tree }

homebrew_casks:
  - description: Converter between PDF and Markdown
    homepage: https://github.com/mdbridge/mdbridge
    # A cask lists the archives of one run, so only the Mac's is published.
    skip_upload: '{{ if and (eq .Runtime.Goos "darwin") (isEnvSet "HOMEBREW_TAP_TOKEN") }}auto{{ else }}true{{ end }}'
    repository:
      owner: mdbridge
      name: homebrew-tap
      token: "{{ .Env.HOMEBREW_TAP_TOKEN }}"
      # A draft's files cannot be downloaded, so the cask waits in a pull request.
      branch: mdbridge-{{ .Version }}
      pull_request:
        enabled: true
        base: { branch: main }
    manpages:
      - man/*.1.gz
    completions:
      bash: completions/mdbridge
      zsh: completions/_mdbridge
      fish: completions/mdbridge.fish
    caveats: mdbridge is not signed. If macOS refuses to open it, allow it under System Settings > Privacy & Security.

source:
  enabled: true
  name_template: "mdbridge_{{ .Version }}_source"
  prefix_template: "mdbridge_{{ .Version }}/"

checksum:
  # Named by the host, so that a Mac's run does not replace the Linux one's.
  name_template: 'checksums{{ if eq .Runtime.Goos "darwin" }}_macos{{ end }}.txt'
  # The Linux run ships these for all systems. An empty glob adds nothing.
  extra_files: &extra_files
    - glob: '{{ if eq .Runtime.Goos "linux" }}internal/bundle/files/bundle.zip{{ end }}'
      name_template: mdbridge_{{ .Version }}_bundle.zip
    - glob: '{{ if eq .Runtime.Goos "linux" }}share/NOTICES.txt{{ end }}'
      name_template: mdbridge_{{ .Version }}_NOTICES.txt
    - glob: '{{ if and (eq .Runtime.Goos "linux") (not .IsSnapshot) }}share/linked_source.tar{{ end }}'
      name_template: mdbridge_{{ .Version }}_linked_source.tar

snapshot:
  version_template: "{{ incpatch .Version }}-snapshot.{{ .ShortCommit }}"

release:
  draft: true
  use_existing_draft: true
  replace_existing_artifacts: true
  extra_files: *extra_files
  footer: |
    The source of these binaries is in `mdbridge_{{ .Version }}_source.tar.gz` and, for MuPDF, glibc and the Go modules, in
    `mdbridge_{{ .Version }}_linked_source.tar`. `mdbridge_{{ .Version }}_NOTICES.txt` has the licences of all that they and the bundle hold.
