# Checks every change. A published release also goes to GitHub Pages, and gets the add-in as a zip.
name: CI

on:
  push:
    branches: [main]
  pull_request:
  release:
    types: [published]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    env:
      # The runner has Chrome, and Ubuntu has Chromium only as a snap.
      CHROMIUM_PATH: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Hold the release's tag to the version
        if: github.event_name == 'release'
        run: test "${GITHUB_REF_NAME#v}" = "$(node --print 'require("./package.json").version')"
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: addin
          path: dist/addin
          if-no-files-found: error

  pages:
    if: github.event_name == 'release' && !github.event.release.prerelease
    needs: check
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: addin
          path: addin
      - uses: actions/upload-pages-artifact@v3
        with:
          path: addin
      - id: deploy
        uses: actions/deploy-pages@v4

  zip:
    if: github.event_name == 'release'
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: addin
          path: slotplan
      - name: Attach the add-in to the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          zip -qr "slotplan-$GITHUB_REF_NAME.zip" slotplan
          gh release upload "$GITHUB_REF_NAME" "slotplan-$GITHUB_REF_NAME.zip" --clobber
