# This workflow has not been run.
name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    # On Windows this is Git Bash, which brings unzip, curl and pdftotext.
    shell: bash

jobs:
  checks:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Node that Tendril supports is tested on one system.
          - { os: ubuntu-latest, node: 20 }
          - { os: macos-latest, node: 22 }
          - { os: windows-latest, node: 22 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - if: runner.os == 'Linux'
        run: sudo apt-get update -qq && sudo apt-get install -y -qq poppler-utils
      - if: runner.os == 'macOS'
        run: brew install poppler
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results-${{ runner.os }}
          path: test-results

  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            display: xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24'
            resources: release/linux-unpacked/resources
          - os: macos-latest
            resources: release/mac-arm64/Tendril.app/Contents/Resources
          - os: windows-latest
            resources: release/win-unpacked/resources
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - name: Let Electron start its sandbox
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Build, and download Electron
        run: ${{ matrix.display }} node build/tools.js get-electron

      # One window at a time, since they share the focus and the clipboard.
      - name: Test the window
        run: ${{ matrix.display }} npx playwright test e2e/electron.spec.ts --workers 1
        env:
          TENDRIL_REQUIRE_WINDOW: '1'

      # A deb needs a home page, which is wherever this repository lives.
      - run: npm run installers -- --config.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - name: Test the built app
        run: ${{ matrix.display }} npx playwright test e2e/installed-app.spec.ts
        env:
          TENDRIL_APP_RESOURCES: ${{ matrix.resources }}
      - name: Test the deb and the AppImage
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq && sudo apt-get install -y -qq ./release/Tendril-*.deb
          tendril validate examples/plant-care | grep 'No problems'
          release/Tendril-*.AppImage validate examples/plant-care | grep 'No problems'
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          path: release/Tendril-*
          if-no-files-found: error
