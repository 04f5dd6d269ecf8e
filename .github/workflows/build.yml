name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Fetch the latest release, to upgrade from
        run: |
          if gh release download --pattern 'org.texnib.site-*.zip' --output "$RUNNER_TEMP/earlier.zip"; then
            echo "EARLIER_SITE=$RUNNER_TEMP/earlier.zip" >>"$GITHUB_ENV"
          fi
        env:
          GH_TOKEN: ${{ github.token }}
      - run: ./texnib test -Dtexnib.earlier.site="${EARLIER_SITE-}"

  # SWTBot and TeXlipse come from their update sites.
  systems:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022, macos-14]
        profile: [swtbot, texlipse]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - if: runner.os == 'Windows'
        run: Set-DisplayResolution -Width 1920 -Height 1080 -Force
        shell: powershell
      - run: ./texnib test -P${{ matrix.profile }}
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: reports-${{ matrix.os }}-${{ matrix.profile }}
          path: '*/*/target/*-reports'

  emulated:
    strategy:
      fail-fast: false
      matrix:
        system: [wayland, pen]
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: ./texnib test --${{ matrix.system }}

  newest-eclipse:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
      - run: ./texnib test -Pnewest

  # Apart from the tests, so that the key never meets the code of another update site.
  package:
    if: github.ref_type == 'tag'
    needs: [test, systems, emulated, newest-eclipse]
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Build, and sign if there is a key
        run: |
          profiles=()
          if [ -n "$PGP_KEY" ]; then
            gpg --batch --import <<<"$PGP_KEY"
            profiles=(-Psign)
          else
            echo '::notice::The secret PGP_KEY is not set, so the update site is not signed.'
          fi
          ./mvnw -B -DskipTests "${profiles[@]}" package
        env:
          PGP_KEY: ${{ secrets.PGP_KEY }}
          MAVEN_GPG_PASSPHRASE: ${{ secrets.PGP_PASSPHRASE }}
      - run: releng/gather-release "$GITHUB_REF_NAME" release
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: release/files
      - uses: actions/upload-pages-artifact@v3
        with:
          path: release/site

  publish:
    needs: package
    runs-on: ubuntu-24.04
    permissions:
      contents: write
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: files
      - run: gh release create "$GITHUB_REF_NAME" files/* --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
      - uses: actions/deploy-pages@v4
