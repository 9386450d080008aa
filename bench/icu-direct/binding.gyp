{
  "targets": [
    {
      "target_name": "icu_direct",
      "sources": ["icu_direct.cc"],
      "defines": ["NAPI_VERSION=8"]
    }
  ]
}
