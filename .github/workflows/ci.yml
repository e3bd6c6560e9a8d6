name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # The scripts install Debian's packages, and Ubuntu lacks some of them.
    container:
      image: golang:1.26-bookworm
      # Tests wait for the processes that they stop, which an init must reap.
      options: --init
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run

  # The Windows binary is built on Linux, as in a release.
  snapshot:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container: golang:1.26-bookworm
    steps:
      - uses: actions/checkout@v6
      - run: git config --global --add safe.directory "$PWD"
      # scripts/glibc fetches the installed version, and Debian's mirrors drop an outdated one.
      - run: apt-get update && apt-get install -y libc6-dev
      - run: make snapshot
      - uses: actions/upload-artifact@v6
        with:
          name: windows
          path: dist/*_windows_amd64.zip
          if-no-files-found: error
          retention-days: 1

  windows:
    needs: snapshot
    runs-on: windows-latest
    timeout-minutes: 15
    defaults:
      run:
        shell: bash
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v7
        with:
          name: windows
      - run: unzip -j ./*_windows_amd64.zip '*/mdbridge.exe'
      - run: scripts/check-release binary

  macos:
    runs-on: macos-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-go@v6
        with:
          go-version: "1.26"
          check-latest: true
      - run: make snapshot
      - run: cp dist/macos_darwin_arm64*/mdbridge .
      - run: scripts/check-release binary

  docker:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - run: docker build -t mdbridge .
      - run: scripts/check-release docker
