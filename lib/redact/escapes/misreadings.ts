// A term may itself look escaped, and some writers leave that part of it alone while they escape the
// rest: the password `a%41"` is `a%41%22` in a URL. Undoing the escapes then undoes a part of the term
// too. So the readings are also searched for what that would make of it, here `aA"`.

import { forgetLastMatch } from '../../host/patterns.ts';
import { BACKSLASH, FORM, PERCENT } from './kinds.ts';
import type { Kind } from './reader.ts';
import { Reading } from './reading.ts';

const undone = (text: string, kind: Kind): string => new Reading(text).undo(kind, true).text;

/** Python writes `Ã©` as `\xc3\xa9`, which is also the UTF-8 of `é`. */
function readAsUtf8(latin1: string): string {
  const escapes = [...latin1].map((letter) => `\\x${letter.charCodeAt(0).toString(16)}`);
  return undone(escapes.join(''), BACKSLASH);
}

function inUrls(term: string): string[] {
  // A writer of URLs finds nothing to escape in any other term.
  const kinds = /[^\w%]/.test(term) ? [PERCENT] : [];
  if (term.trim().includes(' ')) kinds.push(FORM);
  return [term, ...kinds.map((kind) => undone(term, kind))];
}

/** What else `term` may come out as, when the escapes that a writer has put in it are undone. */
export function misreadingsOf(term: string): string[] {
  if (!/[%+\xc2-\xf4]/.test(term)) return [];
  const inUtf8 = term.replace(/[\xc2-\xf4][\x80-\xbf]+/g, readAsUtf8);
  const all = new Set([term, inUtf8].flatMap(inUrls));
  forgetLastMatch();
  return [...all].filter((misreading) => misreading !== term);
}
