// A Node whose ICU lacks some of its data, as one that is built with small-icu does.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { evaluate, scratchDirectory } from '../support/child.ts';

const binary = readFileSync(process.execPath);
const prefix = `icudt${Number.parseInt(process.versions.icu, 10)}l/`;

// Node for macOS is signed, node.exe exports no ICU, and a distribution's keeps the data in a library.
const canTrim = process.platform === 'linux' && binary.includes(`${prefix}unames.icu`);

/** A copy of Node in which ICU finds no entry of its data that starts with one of `names`. */
function nodeWithout(names) {
  const copy = Buffer.from(binary);
  for (const name of names) {
    const entry = prefix + name;
    expect(copy.includes(entry), entry).toBe(true);
    // The entries must stay in order, so each gets the next letter for its last.
    for (let at = copy.indexOf(entry); at >= 0; at = copy.indexOf(entry, at + 1)) {
      copy[at + entry.length - 1]++;
    }
  }
  const file = join(scratchDirectory(), 'node');
  writeFileSync(file, copy, { mode: 0o755 });
  return file;
}

const PROGRAM = `
  import { backendInfo, foldCase } from 'icu-strings';
  import { Character } from 'icu-strings/java';
  import * as properties from 'icu-strings/properties';
  import { capitalize, encode, swapcase, title } from 'icu-strings/python';
  import { BINARY_PROPERTIES } from './lib/data/binary-properties.ts';

  const { charFromName, hasProperty, ...lookUps } = properties;
  const sample = [...'Aß#©ǆᾲ½人한⌚☝😀🏻\\u0378'];
  console.log(JSON.stringify({
    source: backendInfo().icuSource,
    values: Object.values(lookUps).map((lookUp) => sample.map((character) => lookUp(character))),
    binary: Object.keys(BINARY_PROPERTIES).map((name) => sample.filter((c) => hasProperty(c, name))),
    cases: [title, capitalize, swapcase].map((map) => map('hello ßa ﬁn ᾲ İ')),
    names: [charFromName('snowman'), charFromName('latin capital letter gha'), Character.getName(65)],
    escaped: String.fromCharCode(...encode('é', 'ascii', 'namereplace')),
    key: foldCase('Ａ\\u00adß', { normalize: 'identifier' }),
  }));`;

const options = { env: { ICU_STRINGS_BACKEND: 'icu' }, flags: ['--import', 'tsx'] };

test.runIf(canTrim)('without names, break rules and emoji data, icu answers as with them', () => {
  const whole = evaluate(PROGRAM, options);
  expect(whole.escaped).toBe('\\N{LATIN SMALL LETTER E WITH ACUTE}');
  const node = nodeWithout(['unames.icu', 'brkitr', 'uemoji.icu', 'ulayout.icu', 'cnvalias.icu']);
  expect(evaluate(PROGRAM, { ...options, node })).toEqual(whole);
});
