// The kinds of escape that a secret is looked for through.

import { decodeAt, sequenceLength } from '../../strings/utf8.ts';
import { LAST_CODE_POINT } from '../../strings/utf16.ts';
import { INVISIBLE, type Kind, NONE, type Reader } from './reader.ts';

const SPACE = 0x20;
const HASH = 0x23;
const PERCENT_SIGN = 0x25;

const asCodePoint = (value: number): number => (value <= LAST_CODE_POINT ? value : NONE);

/** The code point of a number that ends in `closer`, as in `&#233;`. */
function numberBefore(closer: string, reader: Reader, radix: number): number {
  const value = reader.number(radix, 1, 8);
  return value !== NONE && reader.accept(closer) ? asCodePoint(value) : NONE;
}

const sequence = new Uint8Array(4);

/** Reads the rest of the UTF-8 that `lead` begins. If that is malformed, it reads none and gives NONE. */
function utf8After(lead: number, reader: Reader, readByte: (reader: Reader) => number): number {
  if (lead < 0x80) return lead;
  if (lead < 0xc2 || lead > 0xf4) return NONE;
  const { index } = reader;
  sequence.fill(0)[0] = lead;
  // For a malformed sequence this is minus the length of its good part, and a zero is never good.
  for (let count = 1; sequenceLength(sequence, 0) === -count; count++) {
    sequence[count] = Math.max(readByte(reader), 0);
  }
  if (sequenceLength(sequence, 0) > 0) return decodeAt(sequence, 0);
  reader.index = index;
  return NONE;
}

/** `\xHH` or `\ooo`. */
function backslashByte(reader: Reader): number {
  if (!reader.accept('\\')) return NONE;
  const byte = reader.accept('x') ? reader.number(16, 2) : reader.number(8, 3);
  return byte <= 0xff ? byte : NONE;
}

const CONTROL_LETTERS = 'abtnvfreE';
const CONTROLS = '\x07\b\t\n\v\f\r\x1b\x1b';

function isPunctuationOrSpace(unit: number): boolean {
  const letter = unit | 0x20;
  const isAlphanumeric = (unit >= 0x30 && unit <= 0x39) || (letter >= 0x61 && letter <= 0x7a);
  return unit >= SPACE && unit < 0x7f && !isAlphanumeric;
}

export const BACKSLASH: Kind = {
  openers: '\\',
  parse(reader) {
    const start = reader.index;
    reader.next();
    const unit = reader.next();
    if (isPunctuationOrSpace(unit)) return unit;
    const letter = String.fromCharCode(unit);
    if (CONTROL_LETTERS.includes(letter))
      return CONTROLS.charCodeAt(CONTROL_LETTERS.indexOf(letter));
    if ((letter === 'u' || letter === 'x') && reader.accept('{'))
      return numberBefore('}', reader, 16);
    // Each half of a pair is an escape by itself.
    if (letter === 'u') return reader.number(16, 4);
    if (letter === 'U') return asCodePoint(reader.number(16, 8));

    reader.index = start;
    const byte = backslashByte(reader);
    if (byte !== NONE) {
      const codePoint = utf8After(byte, reader, backslashByte);
      return codePoint === NONE ? byte : codePoint;
    }
    // A control code may have fewer octal digits, as in `\0` and `\33`.
    reader.index = start + 1;
    const code = reader.number(8, 1, 2);
    return code < SPACE ? code : NONE;
  },
};

const percentByte = (reader: Reader): number =>
  reader.next() === PERCENT_SIGN ? reader.number(16, 2) : NONE;

export const PERCENT: Kind = {
  openers: '%',
  parse: (reader) => utf8After(percentByte(reader), reader, percentByte),
};

/** The fields of a form, where a `+` is a space. */
export const FORM: Kind = {
  openers: '%+',
  parse: (reader) => (reader.accept('+') ? SPACE : PERCENT.parse(reader)),
};

const ENTITY_NAMES = ['amp;', 'lt;', 'gt;', 'quot;', 'apos;', 'nbsp;'];
const ENTITY_INITIALS = ENTITY_NAMES.map((name) => name.charCodeAt(0));
const NAMED_CHARACTERS = '&<>"\'\u00a0';

export const ENTITIES: Kind = {
  openers: '&',
  parse(reader) {
    reader.next();
    const { index } = reader;
    const initial = reader.next();
    if (initial === HASH) {
      return numberBefore(';', reader, reader.accept('x') || reader.accept('X') ? 16 : 10);
    }
    reader.index = index;
    for (let at = 0; at < ENTITY_NAMES.length; at++) {
      const isNamed = initial === ENTITY_INITIALS[at] && reader.accept(ENTITY_NAMES[at]);
      if (isNamed) return NAMED_CHARACTERS.charCodeAt(at);
    }
    return NONE;
  },
};

/** A kind with a few fixed escapes, which all start with the same quote. */
const quoting = (...escapes: [form: string, character: string][]): Kind => ({
  openers: escapes[0][0][0],
  parse: (reader) => escapes.find(([form]) => reader.accept(form))?.[1].charCodeAt(0) ?? NONE,
});

export const CSV_QUOTES = quoting(['""', '"']);
export const SQL_QUOTES = quoting(["''", "'"]);
/** Git takes `!` out of the quotes too, for the sake of csh. */
export const SHELL_QUOTES = quoting(["'\\''", "'"], [`'"'"'`, "'"], ["'\\!'", '!']);

/** A sequence that goes on for longer is taken for none, so that a stream need not wait for its end. */
const LONGEST_SEQUENCE = 4096;

/** The units after ESC that begin a string, such as a window's title or a link. */
const STRING_OPENERS = ']PX^_';

/** Syslog spells a control code as `#` and three octal digits. */
const acceptEscape = (reader: Reader): boolean => reader.accept('\x1b') || reader.accept('#033');

/** Reads up to the end of a string, if it has one in its line. Otherwise it reads nothing. */
function skipString(reader: Reader, limit: number): void {
  const { index } = reader;
  while (reader.index < limit) {
    if (reader.accept('\x07') || reader.accept('#007')) return;
    if (acceptEscape(reader)) {
      if (reader.accept('\\')) return;
      break;
    }
    const unit = reader.next();
    if (unit === NONE || unit === 0x0a) break;
  }
  reader.index = index;
}

/** The escape sequences, control sequences and control strings of ECMA-48. */
export const TERMINAL: Kind = {
  openers: '\x1b#',
  parse(reader) {
    if (!acceptEscape(reader)) return NONE;
    const limit = reader.index + LONGEST_SEQUENCE;
    const isControl = reader.accept('[');
    let unit = reader.next();
    if (!isControl && STRING_OPENERS.includes(String.fromCharCode(unit))) {
      skipString(reader, limit);
      return INVISIBLE;
    }
    // The parameters, the intermediate bytes, and the final byte.
    while (isControl && unit >= 0x30 && unit <= 0x3f && reader.index < limit) unit = reader.next();
    while (unit >= SPACE && unit <= 0x2f && reader.index < limit) unit = reader.next();
    return unit >= (isControl ? 0x40 : 0x30) && unit <= 0x7e ? INVISIBLE : NONE;
  },
};
