{
  "targets": [
    {
      "target_name": "icu_strings",
      "sources": [
        "native/binding/addon.cc",
        "native/binding/call.cc",
        "native/binding/collator_exports.cc",
        "native/binding/glibc_compat.cc",
        "native/binding/kernel_exports.cc",
        "native/binding/primitive_exports.cc",
        "native/binding/property_exports.cc",
        "native/binding/script_source.cc",
        "native/caseless/finder.cc",
        "native/caseless/folder.cc",
        "native/caseless/prefix_filter.cc",
        "native/icu/collator.cc",
        "native/icu/icu.cc",
        "native/icu/shared_library.cc",
        "native/kernels/avx2.cc",
        "native/kernels/avx512.cc",
        "native/kernels/kernel.cc",
        "native/kernels/neon.cc",
        "native/kernels/scalar.cc",
        "native/kernels/scalar_bytes.cc",
        "native/kernels/sse2.cc",
        "native/keys/character_keys.cc",
        "native/keys/plane.cc",
        "native/keys/table.cc",
        "native/keys/unit_map.cc",
        "native/properties.cc",
        "native/redact/stops.cc"
      ],
      "include_dirs": ["native", "<!(node -p \"require('node-addon-api').include_dir\")"],
      "defines": [
        "NAPI_VERSION=8",
        "NAPI_CPP_EXCEPTIONS",
        "NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS"
      ],
      "cflags_cc!": ["-fno-exceptions", "-fno-rtti"],
      "cflags_cc": ["-fvisibility=hidden", "-ffunction-sections", "-fdata-sections"],
      "xcode_settings": {
        "GCC_ENABLE_CPP_EXCEPTIONS": "YES",
        "GCC_ENABLE_CPP_RTTI": "YES",
        "GCC_SYMBOLS_PRIVATE_EXTERN": "YES"
      },
      "msvs_settings": {
        "VCCLCompilerTool": { "ExceptionHandling": 1, "AdditionalOptions": ["/utf-8"] }
      },
      "conditions": [
        [
          "OS=='win'",
          {
            "defines": ["NOMINMAX"],
            "defines!": ["_HAS_EXCEPTIONS=0"],
            "msvs_settings": {
              "VCCLCompilerTool": { "AdditionalOptions/": [["exclude", "^-flto"]] },
              "VCLibrarianTool": { "AdditionalOptions/": [["exclude", "^-flto"]] },
              "VCLinkerTool": { "AdditionalOptions/": [["exclude", "^-flto|^/opt:lldlto"]] }
            }
          }
        ],
        [
          "OS=='linux'",
          {
            "libraries": ["-ldl"],
            "ldflags": [
              "-static-libstdc++",
              "-static-libgcc",
              "-Wl,--gc-sections",
              "-Wl,--version-script,'<(module_root_dir)/native/exports.map'",
              "-Wl,-z,nodelete"
            ]
          }
        ]
      ]
    }
  ]
}
