// Keeps the last few short needles prepared, since a program that filters a list passes the same one
// for each row. Nothing of a text or of an answer is kept.

import { tableFor } from '../keys/options.ts';
import type { KeyTable } from '../keys/table.ts';
import { detached } from '../strings/string-builder.ts';
import { unitAt } from '../strings/utf16.ts';
import type { Needles } from './match.ts';
import { Matcher, type Rules } from './matcher/matcher.ts';
import { keysOf, rulesOf, type SearchOptions } from './options.ts';

const CAPACITY = 16;
const LONGEST_KEPT = 64;

// It is a class since V8 would put the objects of a literal straight into the old generation, once a
// few of them had lived long. That makes a new needle cost four times as much.
class Entry extends Matcher {
  readonly tag: number;
  readonly #needle: string;
  /** Whether it has been asked for again since the hand last passed it. */
  isWanted = false;

  constructor(needle: string, table: KeyTable, rules: Rules) {
    super(keysOf(needle, table), table, rules);
    this.tag = tagOf(needle);
    this.#needle = needle;
  }

  isFor(needle: Needles, table: KeyTable, rules: Rules): boolean {
    return this.#needle === needle && this.table === table && this.rules === rules;
  }
}

const entries: Entry[] = [];
/** How many entries have each tag. It rules most needles out without comparing strings. */
const tagCounts = new Uint8Array(256);
let hand = 0;
let latest: Entry | undefined;

function tagOf(needle: string): number {
  const { length } = needle;
  const ends = (unitAt(needle, 0) << 12) ^ unitAt(needle, length - 1);
  return Math.imul((length << 24) ^ (unitAt(needle, length >> 1) << 6) ^ ends, 0x9e3779b1) >>> 24;
}

const isKept = (needle: Needles): needle is string =>
  typeof needle === 'string' && needle.length > 0 && needle.length <= LONGEST_KEPT;

function entryFor(needle: Needles, table: KeyTable, rules: Rules): Entry | undefined {
  const tag = isKept(needle) ? tagOf(needle) : -1;
  if (tag < 0 || tagCounts[tag] === 0) return undefined;
  for (const entry of entries) {
    if (entry.tag !== tag || !entry.isFor(needle, table, rules)) continue;
    entry.isWanted = true;
    latest = entry;
    return entry;
  }
  return undefined;
}

/** The matcher of `needle`, if it has been prepared lately. It is small, so that V8 inlines it. */
export function keptMatcher(needle: Needles, table: KeyTable, rules: Rules): Matcher | undefined {
  return latest?.isFor(needle, table, rules) ? latest : entryFor(needle, table, rules);
}

/** Checks and prepares `needle`, and keeps it if it is short. */
export function newMatcher(needle: Needles, table: KeyTable, rules: Rules): Matcher {
  if (!isKept(needle)) return new Matcher(keysOf(needle, table), table, rules, true);
  // An entry in use gets a second chance, so needles that come only once do not push it out.
  for (; entries[hand]?.isWanted; hand = (hand + 1) % CAPACITY) entries[hand].isWanted = false;
  const copy = detached(needle);
  latest = new Entry(copy, table, rules);
  if (hand < entries.length) tagCounts[entries[hand].tag]--;
  tagCounts[latest.tag]++;
  entries[hand] = latest;
  hand = (hand + 1) % CAPACITY;
  return latest;
}

export function recentMatcher(needle: Needles, options: SearchOptions | undefined): Matcher {
  const table = tableFor(options);
  const rules = rulesOf(options);
  return keptMatcher(needle, table, rules) ?? newMatcher(needle, table, rules);
}
