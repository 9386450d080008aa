export * as main from 'icu-strings';
export * as collation from 'icu-strings/collation';
export * as java from 'icu-strings/java';
export * as properties from 'icu-strings/properties';
export * as python from 'icu-strings/python';
export * as redact from 'icu-strings/redact';
export * as searchBox from 'icu-strings/search-box';
export * as spoof from 'icu-strings/spoof';
