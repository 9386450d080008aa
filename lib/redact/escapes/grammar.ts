// Every escape that a term is looked for through. This is the only place that knows how one is spelled.
//
// An escape is read a code point at a time. A state takes the next one and says what may follow: more
// states, and the code points that the escape stands for if it ends here. Several may hold at once, as
// `\xc3` is both `Ã` and the start of `é`.

import { HTML_NAMES } from '../../data/html-names.ts';
import { decodeAt, sequenceLength } from '../../strings/utf8.ts';
import { codePointAt, isLead, LAST_CODE_POINT } from '../../strings/utf16.ts';

export type State = (codePoint: number) => readonly Outcome[];
export type Outcome = State | number;
type Then = (value: number) => readonly Outcome[];

/** A terminal's sequence is read as the zero-width space, which has an empty key and parts words. */
export const INVISIBLE = 0x200b;

/** A needless backslash is read as the word joiner, which has an empty key and parts nothing. */
export const NOTHING = 0x2060;

/** What the escapes start with that can hide a letter, and what the others start with. */
export const LETTER_OPENERS = '\\%&#\x1b\x9b';
export const OTHER_OPENERS = `+"'`;

/** `state`, with a table of its outcomes in ASCII that is filled as they are needed. */
function tabled(state: State): State {
  const table: (readonly Outcome[])[] = [];
  return (codePoint) => {
    if (codePoint >= 0x80) return state(codePoint);
    table[codePoint] ??= state(codePoint);
    return table[codePoint];
  };
}

const either = (...states: State[]): State =>
  tabled((codePoint) => states.flatMap((state) => state(codePoint)));

/** Reads one of some texts, each of which has its outcome. */
function oneOf(choices: readonly (readonly [text: string, Outcome])[], at = 0): State {
  return tabled((codePoint) => {
    const fitting = choices.filter(([text]) => text.charCodeAt(at) === codePoint);
    const ended = fitting.filter(([text]) => text.length === at + 1).map(([, outcome]) => outcome);
    return ended.length < fitting.length ? [...ended, oneOf(fitting, at + 1)] : ended;
  });
}

const after = (text: string, outcome: Outcome): State => oneOf([[text, outcome]]);

/** Reads texts that each stand for one character. */
const spellings = (table: Record<string, string>): State =>
  oneOf(Object.entries(table).map(([text, character]) => [text, character.charCodeAt(0)]));

function digits(radix: number, fewest: number, most: number, then: Then, value = 0): State {
  return (codePoint) => {
    const digit = Number.parseInt(String.fromCodePoint(codePoint), radix);
    if (Number.isNaN(digit)) return [];
    const sum = value * radix + digit;
    const longer = most > 1 ? [digits(radix, fewest - 1, most - 1, then, sum)] : [];
    return fewest > 1 ? longer : [...then(sum), ...longer];
  };
}

const upTo =
  (limit: number, then: Then = (value) => [value]): Then =>
  (value) =>
    value <= limit ? then(value) : [];

/** A code point as a number that ends in `closer`, as in `&#233;`. */
function numberBefore(closer: string, radix: number): State {
  const closed: Then = (codePoint) => [after(closer, codePoint)];
  return digits(radix, 1, 8, upTo(LAST_CODE_POINT, closed));
}

/** One character of UTF-8, each of whose bytes is read by `byte`. */
function utf8(byte: (then: Then) => State, earlier: readonly number[] = []): State {
  return byte((value) => {
    const bytes = Uint8Array.of(...earlier, value);
    const length = sequenceLength(bytes, 0);
    if (length > 0) return [decodeAt(bytes, 0)];
    const isGoodSoFar = bytes[0] >= 0xc2 && bytes[0] <= 0xf4 && length === -bytes.length;
    return isGoodSoFar ? [utf8(byte, [...bytes])] : [];
  });
}

const backslashByte = (then: Then): State =>
  either(after('\\x', digits(16, 2, 2, then)), after('\\', digits(8, 3, 3, upTo(0xff, then))));

const codeUnit = (then: Then): State => after('\\u', digits(16, 4, 4, then));

const pairedWith = (lead: number): State =>
  codeUnit((trail) =>
    [codePointAt(String.fromCharCode(lead, trail), 0)].filter((one) => one > 0xffff),
  );

const punctuationOrSpace: State = (codePoint) =>
  /[ -/:-@[-`{-~]/.test(String.fromCodePoint(codePoint)) ? [codePoint] : [];

const BACKSLASH = either(
  after('\\', punctuationOrSpace),
  after('\\', spellings({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' })),
  after('\\', spellings({ a: '\x07', e: '\x1b', E: '\x1b' })),
  // A control code may have fewer octal digits, as in `\0` and `\33`.
  after('\\', digits(8, 1, 2, upTo(0x1f))),
  backslashByte(upTo(0xff)),
  utf8(backslashByte),
  codeUnit((unit) => (isLead(unit) ? [unit, pairedWith(unit)] : [unit])),
  after('\\U', digits(16, 8, 8, upTo(LAST_CODE_POINT))),
  after('\\u{', numberBefore('}', 16)),
  after('\\x{', numberBefore('}', 16)),
);

const PERCENT = either(
  utf8((then) => after('%', digits(16, 2, 2, then))),
  spellings({ '+': ' ' }),
);

const named = (names: readonly string[]): State =>
  after('&', oneOf(names.map((name) => [`${name};`, HTML_NAMES[name]])));

const ENTITIES = either(
  named(['amp', 'lt', 'gt', 'quot', 'apos', 'nbsp']),
  after('&#', numberBefore(';', 10)),
  after('&#x', numberBefore(';', 16)),
  after('&#X', numberBefore(';', 16)),
);

/** Those of CSV, SQL and the shell. Git takes `!` out of the quotes too, for the sake of csh. */
const QUOTES = spellings({ '""': '"', "''": "'", "'\\''": "'", "'\"'\"'": "'", "'\\!'": '!' });

// The escape sequences, control sequences and control strings of ECMA-48. Syslog spells a control code
// as `#` and three octal digits.

const afterEscape = (state: State): State => either(after('\x1b', state), after('#033', state));

/** The intermediate bytes of a sequence, and its final one. */
function ending(lowestFinal: number): State {
  const state: State = (codePoint) => {
    if (codePoint >= 0x20 && codePoint <= 0x2f) return [state];
    return codePoint >= lowestFinal && codePoint <= 0x7e ? [INVISIBLE] : [];
  };
  return state;
}

const [escapeEnding, controlEnding] = [ending(0x30), ending(0x40)];

const parameters: State = (codePoint) =>
  codePoint >= 0x30 && codePoint <= 0x3f ? [parameters] : controlEnding(codePoint);

const terminator = either(
  oneOf(['\x07', '#007', '\x9c'].map((text) => [text, INVISIBLE])),
  afterEscape(after('\\', INVISIBLE)),
);

/** The inside of a string, such as a window's title or a link. It is the only state that takes any text. */
export const IN_STRING: State = tabled((codePoint) => {
  const ends = codePoint === 0x07 || codePoint === 0x0a || codePoint === 0x1b;
  return ends ? terminator(codePoint) : [IN_STRING, ...terminator(codePoint)];
});

const TERMINAL = afterEscape((codePoint) => {
  const character = String.fromCodePoint(codePoint);
  if (character === '[') return [parameters];
  return ']PX^_'.includes(character) ? [INVISIBLE, IN_STRING] : escapeEnding(codePoint);
});

export const USUAL_ESCAPES = either(BACKSLASH, PERCENT, ENTITIES, QUOTES, TERMINAL);

/** An allowed phrase is not read through these: doubt about them is settled by masking. */
export const RARE_ESCAPES = either(
  after('\\', NOTHING),
  named(Object.keys(HTML_NAMES)),
  after('#', digits(8, 3, 3, upTo(0x1f))),
  after('\x9b', parameters),
);
