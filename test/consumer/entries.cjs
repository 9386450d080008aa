module.exports = {
  main: require('icu-strings'),
  collation: require('icu-strings/collation'),
  java: require('icu-strings/java'),
  properties: require('icu-strings/properties'),
  python: require('icu-strings/python'),
  redact: require('icu-strings/redact'),
  searchBox: require('icu-strings/search-box'),
  spoof: require('icu-strings/spoof'),
};
