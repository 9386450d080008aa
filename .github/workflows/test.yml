name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  suite:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-15, windows-2025]
        node: [20, 22, 24, 26]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
          # The reference keys use Node's normalisation, which must be of the bundled Unicode or later.
          check-latest: true
      # The install script would hide a compiler's error, and `npm test` builds anyway.
      - run: npm ci --ignore-scripts
      - run: npm run install:extras -- --without-icu
      - run: npm test
      - run: npm run test:rest

  suite-on-musl:
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24, 26]
    runs-on: ubuntu-24.04
    container: node:${{ matrix.node }}-alpine
    env:
      npm_package_config_node_gyp_nodedir: /usr/local
    steps:
      - run: apk add bash g++ git grep make openjdk21-jdk perl python3
      - uses: actions/checkout@v5
      - run: npm ci --ignore-scripts
      - run: npm run install:extras -- --without-icu
      - run: npm test
      - run: npm run test:rest

  # Lint, the live oracles, packaging, the linked build, sanitizers and fuzzers.
  debian:
    runs-on: ubuntu-24.04
    container: node:20-bookworm
    env:
      npm_config_nodedir: /usr/local
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v3
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: bash .ci/run
