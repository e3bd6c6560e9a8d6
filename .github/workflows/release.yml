# Uploads a draft release. docs/install.md lists what this needs, and the steps that follow.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

env:
  MDBRIDGE_MAINTAINER: ${{ vars.MDBRIDGE_MAINTAINER }}

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  linux:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container: golang:1.26-bookworm
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - run: git config --global --add safe.directory "$PWD"
      # scripts/glibc fetches the installed version, and Debian's mirrors drop an outdated one.
      - run: apt-get update && apt-get install -y libc6-dev
      - run: make release
        env:
          GITHUB_TOKEN: ${{ github.token }}

  # This adds to the draft that the job above made.
  macos:
    needs: linux
    runs-on: macos-latest
    timeout-minutes: 60
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-go@v6
        with:
          go-version: "1.26"
          check-latest: true
          cache: false
      - run: make release
        env:
          GITHUB_TOKEN: ${{ github.token }}
          HOMEBREW_TAP_TOKEN: ${{ secrets.HOMEBREW_TAP_TOKEN }}
