#!/usr/bin/env bash
# The checks of the C++ that need more than node-gyp. They run on Linux, after `npm run build:lib`.
#
#   scripts/check-native.sh lint            clang-format and clang-tidy
#   scripts/check-native.sh system [args]   the suite, with the system's ICU bound at run time
#   scripts/check-native.sh linked [args]   the suite, on the CMake build that links that ICU
#   scripts/check-native.sh sanitize [args] the suite, under ASan and UBSan
#   scripts/check-native.sh fuzz [seconds [target]]  each libFuzzer target, or one, for that long
#
# The args go to vitest.
set -euo pipefail
cd "$(dirname "$0")/.."

# node-gyp-build looks for build/Release under the directory that ICU_STRINGS_PREBUILD names.
build_addon() {
  local directory=build-$1
  shift
  npx cmake-js compile --log-level warn --out "$directory/build" "$@"
  export ICU_STRINGS_PREBUILD=$PWD/$directory
}

# Fails unless backendInfo()[$1] is $2, so that no check passes on another ICU than it means to.
expect_info() {
  ICU_STRINGS_BACKEND=icu node --eval "
    const info = require('icu-strings').backendInfo();
    console.log(info);
    require('node:assert').equal(info['$1'], '$2');"
}

build_linked() {
  build_addon linked --CDICU_STRINGS_LINK_ICU=ON --CDICU_STRINGS_WERROR=ON
}

run_suite() {
  npm run install:extras -- --without-icu
  npx vitest run "$@"
}

command=${1:-}
shift || true
case $command in
  lint)
    git ls-files '*.cc' '*.h' | xargs clang-format --dry-run --Werror
    # Clang infers the flags of the files outside the build from those within it.
    build_linked
    git ls-files '*.cc' | xargs -P "$(nproc)" -n 2 clang-tidy -p build-linked/build --quiet \
      --extra-arg=-isystem"$PWD/node_modules/node-addon-api" \
      --extra-arg=-isystem"$PWD/node_modules/node-api-headers/include" \
      --extra-arg=-DNAPI_CPP_EXCEPTIONS 2>&1 | sed '/^[0-9]* warnings generated/d'
    ;;
  system)
    ICU_STRINGS_LIBRARY=$(realpath "$(c++ -print-file-name=libicuuc.so)")
    export ICU_STRINGS_LIBRARY
    header=$(echo '#include <unicode/uchar.h>' | c++ -E -dM -x c++ -)
    expect_info unicodeVersion "$(sed -n 's/#define U_UNICODE_VERSION "\(.*\)"/\1/p' <<<"$header")"
    run_suite "$@"
    ;;
  linked)
    build_linked
    expect_info icuSource linked
    run_suite "$@"
    ;;
  sanitize)
    CXX=g++ build_addon sanitize --CDICU_STRINGS_SANITIZE=ON
    # Node itself is not instrumented, and leaves memory for the system to free when it exits.
    export LD_PRELOAD ASAN_OPTIONS=detect_leaks=0
    LD_PRELOAD="$(g++ -print-file-name=libasan.so) $(g++ -print-file-name=libstdc++.so)"
    expect_info name icu
    run_suite "$@"
    ;;
  fuzz)
    CXX=clang++ cmake -S . -B build-fuzz --log-level=WARNING -DCMAKE_BUILD_TYPE=Release \
      -DICU_STRINGS_{FUZZ,LINK_ICU,SANITIZE,WERROR}=ON
    cmake --build build-fuzz --parallel "$(nproc)"
    for target in ${2:-fold compare search bytes stops}; do
      mkdir -p "build-fuzz/corpus-$target"
      "build-fuzz/fuzz_$target" -max_total_time="${1:-10}" -max_len=300 -verbosity=0 \
        -print_funcs=0 -print_final_stats=1 -artifact_prefix="build-fuzz/$target-" "build-fuzz/corpus-$target"
    done
    ;;
  *)
    sed -n '2,10s/^# \?//p' "$0" >&2
    exit 2
    ;;
esac
