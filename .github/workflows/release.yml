# Builds and tests a prebuild on each platform, and gathers them into one tarball.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  # With no switch set, a prebuild must find an ICU that is new enough. The Node that a runner has
  # in its cache may have an older one, so the jobs that bind Node's ask for the latest.
  CHECK_ICU: |
    const info = require('icu-strings').backendInfo();
    require('node:assert').equal(info.name, 'icu', info.reason);

jobs:
  linux:
    strategy:
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm]
        libc: [glibc, musl]
        include:
          # A binary runs on the glibc that it was built against, and on newer ones. This image has
          # 2.28, which Node itself needs, but no Node, so it borrows the runner's.
          - libc: glibc
            image: "almalinux:8"
            node: /runner-node
            setup: >-
              dnf install --assumeyes gcc-toolset-13-gcc-c++ gcc-toolset-13-binutils make python3.12
              git java-17-openjdk-devel perl;
              ln -s /usr/bin/python3.12 /usr/local/bin/python3;
              export PATH=/runner-node/bin:/opt/rh/gcc-toolset-13/root/usr/bin:$PATH
          - libc: musl
            image: "node:22-alpine"
            node: /usr/local
            setup: apk add bash g++ git grep make openjdk21-jdk perl python3
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          check-latest: true
      # Not a job container, since actions cannot run inside Alpine on arm64.
      - run: |
          docker run --rm --volume "$PWD:/source" --workdir /source \
            --volume "$(dirname "$(dirname "$(command -v node)")"):/runner-node:ro" \
            --env CHECK_ICU --env npm_config_nodedir=${{ matrix.node }} ${{ matrix.image }} sh -ec '
              ${{ matrix.setup }}
              npm ci --ignore-scripts
              npm run build:lib
              npm run build:prebuild
              node --input-type=commonjs --eval "$CHECK_ICU"
              npm run install:extras -- --without-icu
              npm test --ignore-scripts
              npm run test:rest'
      - uses: actions/upload-artifact@v7
        with:
          name: prebuild-${{ matrix.os }}-${{ matrix.libc }}
          path: prebuilds

  macos:
    strategy:
      matrix:
        include:
          - { os: macos-15, arch: arm64 }
          - { os: macos-15-intel, arch: x64 }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          check-latest: true
      - run: npm ci --ignore-scripts
      - run: npm run build:lib
      - run: npm run build:prebuild
      - run: node --input-type=commonjs --eval "$CHECK_ICU"
      - run: npm run install:extras -- --without-icu
      - run: npm test --ignore-scripts
      - run: npm run test:rest
      - uses: actions/upload-artifact@v7
        with:
          name: prebuild-darwin-${{ matrix.arch }}
          path: prebuilds

  # node.exe exports no ICU and the one in System32 is old, so these prebuilds carry their own.
  windows:
    strategy:
      matrix:
        include:
          - { os: windows-2025, arch: x64 }
          - { os: windows-11-arm, arch: arm64 }
    runs-on: ${{ matrix.os }}
    env:
      TRIPLET: ${{ matrix.arch }}-windows-static
      PREBUILD: prebuilds/win32-${{ matrix.arch }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          check-latest: true
      - run: npm ci --ignore-scripts
      - run: npm run build:lib
      - run: vcpkg install "icu:$TRIPLET"
      - name: Link ICU through CMake
        env:
          CXXFLAGS: -DU_STATIC_IMPLEMENTATION
        run: |
          icu="$(cygpath --mixed "$VCPKG_INSTALLATION_ROOT")/installed/$TRIPLET"
          npx cmake-js compile --out build-linked --CDICU_STRINGS_LINK_ICU=ON "--CDICU_ROOT=$icu"
          mkdir -p "$PREBUILD"
          cp build-linked/Release/icu_strings.node "$PREBUILD/icu-strings.node"
          cp "$icu/share/icu/copyright" "$PREBUILD/LICENSE-ICU"
      - run: node --input-type=commonjs --eval "$CHECK_ICU"
      - run: npm run install:extras -- --without-icu
      - run: npm test --ignore-scripts
      - run: npm run test:rest
      - uses: actions/upload-artifact@v7
        with:
          name: prebuild-win32-${{ matrix.arch }}
          path: prebuilds

  tarball:
    needs: [linux, macos, windows]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci --ignore-scripts
      - run: npm run build:lib
      - uses: actions/download-artifact@v8
        with:
          pattern: prebuild-*
          merge-multiple: true
          path: prebuilds
      # With scripts on, prepack would replace the prebuilds with this machine's.
      - run: npm pack --ignore-scripts
      - name: Check that all eight prebuilds are in it
        run: |
          tar --list --file icu-strings-*.tgz \
            package/prebuilds/linux-{x64,arm64}/icu-strings.{glibc,musl}.node \
            package/prebuilds/{darwin,win32}-{x64,arm64}/icu-strings.node
      - uses: actions/upload-artifact@v7
        with:
          name: tarball
          path: icu-strings-*.tgz
      - if: github.ref_type == 'tag'
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" icu-strings-*.tgz --draft --generate-notes
