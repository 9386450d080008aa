// A worker that checks the addon's answers until it is terminated. Nearly all its time is spent
// inside calls, so that is where the termination finds it.

import assert from 'node:assert/strict';
import { parentPort, workerData } from 'node:worker_threads';
import { backendInfo, caselessEquals, caselessFind, foldCase } from 'icu-strings';
import { charName } from 'icu-strings/properties';

const MODES = [{}, { turkic: true }, { normalize: 'canonical' }, { normalize: 'identifier' }];

// Each worker has text of its own, so that a buffer shared between two would show.
const { number, stopAfterOneRound } = workerData;
const letter = String.fromCodePoint(0x410 + number);
const upper = `${letter} STRASSE ΣΑΣ 𐐀 `.repeat(3000 + number);
const mixed = `${letter} Straße σας 𐐨 `.repeat(3000 + number);
const key = `${letter.toLowerCase()} strasse σασ 𐐨 `.repeat(3000 + number);

for (let round = 0; round === 0 || !stopAfterOneRound; round++) {
  for (const options of MODES) {
    assert.ok(foldCase(mixed, options) === key);
    assert.ok(caselessEquals(upper, mixed, options));
    assert.ok(!caselessEquals(`${upper}a`, `${mixed}b`, options));
    assert.equal(caselessFind(`${mixed}end`, 'END', options)?.start, mixed.length);
  }
  assert.equal(charName(0x41 + (round % 26)).at(-1), String.fromCharCode(0x41 + (round % 26)));
  if (round === 0) parentPort.postMessage(backendInfo().name);
}
