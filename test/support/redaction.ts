// Runs a Redactor in each of its ways.

import type { Match, Redactor } from 'icu-strings/redact';
import { agree } from './agree.ts';
import { cuttings } from './searches.ts';

/** Strings, or the parts of some UTF-8, as one string. */
export function joined(parts: readonly (string | Uint8Array)[]): string {
  if (typeof parts[0] === 'string') return parts.join('');
  return String(Buffer.concat(parts.map((part) => Buffer.from(part))));
}

/** What a new writer of `redactor` makes of `chunks`. */
export function written(redactor: Redactor, chunks: readonly (string | Uint8Array)[]): string {
  const writer = redactor.writer();
  return joined([...chunks.map((chunk) => writer.write(chunk)), writer.end()]);
}

/** Asserts that each of the `inner` stretches lies in one of the `outer`. */
export function expectWithin(inner: Match[], outer: Match[], input: unknown): void {
  const isOutside = ({ start, end }: Match): boolean =>
    !outer.some((other) => other.start <= start && end <= other.end);
  agree(inner.filter(isOutside), [], input);
}

/** Asserts the result for a string and for its bytes, whole and wherever they are cut. */
export function expectEverywhere(redactor: Redactor, text: string, expected: string): void {
  for (const whole of [text, Buffer.from(text)]) {
    agree(String(redactor.redact(whole)), expected, whole);
    agree(redactor.includes(whole), expected !== text, whole);
    for (const chunks of cuttings(whole)) agree(written(redactor, chunks), expected, chunks);
  }
}
