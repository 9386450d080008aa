import * as python from 'icu-strings/python';
import { find, replace, split, strip } from 'icu-strings/python';
import { race } from '../race.ts';
import { excerpts, fresh, LANGUAGES } from '../samples.ts';

/** Within twice the time of the peer. */
const target = 0.5;

interface Sample {
  readonly text: string;
  /** The text with white space at both ends. */
  readonly padded: string;
  /** Its last units, so that a search reads most of the text and then has an index to convert. */
  readonly tail: string;
  /** Its commonest character. */
  readonly sep: string;
}

type Run = (sample: Sample) => unknown;

/** On these samples, each built-in gives Python's answer. */
const CONTESTS: [job: string, ours: Run, peer: string, theirs: Run][] = [
  ['find', ({ text, tail }) => find(text, tail), 'indexOf', ({ text, tail }) => text.indexOf(tail)],
  [
    'split at a separator',
    ({ text, sep }) => split(text, sep),
    'split',
    (s) => s.text.split(s.sep),
  ],
  [
    'split at white space',
    ({ padded }) => split(padded),
    'trim().split(/\\s+/)',
    ({ padded }) => padded.trim().split(/\s+/),
  ],
  [
    'replace',
    ({ text, sep }) => replace(text, sep, '--'),
    'replaceAll',
    ({ text, sep }) => text.replaceAll(sep, '--'),
  ],
  ['strip', ({ padded }) => strip(padded), 'trim', ({ padded }) => padded.trim()],
];

/** An excerpt repeats its translation, so a number at its end makes the tail occur only there. */
function samples(code: string, length: number): Sample[] {
  return excerpts(code, length).map((excerpt, index) => {
    const text = fresh(`${excerpt.slice(0, -2)}${10 + (index % 90)}`);
    const sep = code === LANGUAGES.Chinese ? '的' : ' ';
    return { text, padded: fresh(`  ${text}\n`), tail: fresh(text.slice(-6)), sep };
  });
}

for (const [job, ours, name, theirs] of CONTESTS) {
  for (const language of ['English', 'Russian', 'Chinese'] as const) {
    for (const length of [12, 64, 1024, 65_536]) {
      await race({
        job: `Python's ${job}`,
        subject: `${language}, ${length}`,
        inputs: samples(LANGUAGES[language], length),
        expected: theirs,
        ours,
        peers: [{ name, run: theirs, target }],
      });
    }
  }
}

/** Writes a piece as many times as the size that is being timed. */
type Times = (piece: string) => string;
type Growing = (times: Times, size: number) => [args: unknown[], expected: unknown];

const filled = <Item>(size: number, item: Item): Item[] => new Array<Item>(size).fill(item);

const mapping =
  (from: string, to: string, ...args: unknown[]): Growing =>
  (times) => [[times(from), ...args], times(to)];

const holding =
  (piece: string): Growing =>
  (times) => [[times(piece)], true];

/** A needle that grows with the text, and all but matches everywhere from either side. */
function nearMiss(size: number): string {
  const half = '😀'.repeat(size / 3);
  return `${half}b${half}`;
}

/** A text of `size` emoji, the needle, and `size` more. */
const searching =
  (expected: (side: string, size: number, sub: string) => unknown, ...args: unknown[]): Growing =>
  (times, size) => {
    const [side, sub] = [times('😀'), nearMiss(size)];
    return [[side + sub + side, sub, ...args], expected(side, size, sub)];
  };

/** Each method on what is hardest for it: surrogate pairs, near misses, and arguments that grow. */
const GROWING: Record<string, Growing> = {
  capitalize: (times) => [[`a${times("Σ'")}`], `A${times("σ'").slice(0, -2)}ς'`],
  casefold: mapping('ẞ𐐀', 'ss𐐨'),
  lower: (times) => [[`A${times("'")}Σ${times("'")}`], `a${times("'")}ς${times("'")}`],
  upper: mapping('ß𐐨', 'SS𐐀'),
  title: mapping('ǆ𐐀Σ ', 'ǅ𐐨ς '),
  swapcase: mapping('ß𐐀Σ ', 'SS𐐨ς '),
  isalnum: holding('𐐀½'),
  isalpha: holding('𐐀a'),
  isascii: holding('ab'),
  isdecimal: holding('𝟘٣'),
  isdigit: holding('𝟘²'),
  isidentifier: holding('𐐀_'),
  islower: holding('𐐨 '),
  isnumeric: holding('𝟘万'),
  isprintable: holding('😀 '),
  isspace: holding('\u3000\t'),
  istitle: holding('𐐀a '),
  isupper: holding('𐐀 '),
  count: searching(() => 1),
  find: searching((_, size) => size),
  rfind: searching((_, size) => size),
  index: searching((_, size) => size),
  rindex: searching((_, size) => size),
  startswith: (times, size) => [[times('😀😀'), times('😀'), size], true],
  endswith: (times, size) => [[times('😀😀'), times('😀'), 0, -size], true],
  split: searching((side) => [side, side]),
  rsplit: searching((side) => [side, side]),
  splitlines: (times, size) => [[times('😀\r\n')], filled(size, '😀')],
  partition: searching((side, _, sub) => [side, sub, side]),
  rpartition: searching((side, _, sub) => [side, sub, side]),
  strip: (times) => [[`${times('😀')}a${times('😀')}`, `${times('b')}😀`], 'a'],
  lstrip: (times) => [[`${times('\u3000')}a`], 'a'],
  rstrip: (times) => [[`a${times('😀')}`, '😁😀'], 'a'],
  removeprefix: (times) => [[`${times('😀')}a`, times('😀')], 'a'],
  removesuffix: (times) => [[`a${times('😀')}`, times('😀')], 'a'],
  replace: searching((side) => `${side}$&${side}`, '$&'),
  join: (times, size) => [['-', filled(size, '😀')], times('😀-').slice(0, -1)],
  maketrans: (times) => [[times('😀'), times('a')], new Map([[0x1f600, 0x61]])],
  translate: mapping('😀a', 'bca', new Map([[0x1f600, 'bc']])),
  center: (times, size) => [[times('😀'), 3 * size], times(' ') + times('😀') + times(' ')],
  ljust: (times, size) => [[times('😀'), 2 * size], times('😀') + times(' ')],
  rjust: (times, size) => [[times('😀'), 2 * size], times(' ') + times('😀')],
  zfill: (times, size) => [[times('😀'), 2 * size], times('0') + times('😀')],
  expandtabs: mapping('😀\t', '😀   ', 4),
  format: mapping('😀{0:>{1}.1f}', '😀 0.2', 0.25, 4),
  format_map: mapping('😀{a[0]!r}', "😀'b'", { a: ['b'] }),
  encode: (times) => [
    [times('😀a'), 'ascii', 'xmlcharrefreplace'],
    new TextEncoder().encode(times('&#128512;a')),
  ],
};

/** Ten times this keeps each string below the size at which V8 maps fresh pages for it. */
const SIZE = 600;
const TENFOLD = 10;

for (const [subject, make] of Object.entries(GROWING)) {
  const method = Reflect.get(python, subject) as (...args: unknown[]) => unknown;
  const callsOf = (size: number) =>
    // Two texts take turns, so that neither call finds the positions of the last one kept.
    [size, size + 3].map((each) => {
      const [args, expected] = make((piece) => piece.repeat(each), each);
      return { args: args.map((arg) => (typeof arg === 'string' ? fresh(arg) : arg)), expected };
    });
  const [small, large] = [callsOf(SIZE), callsOf(TENFOLD * SIZE)];
  await race({
    job: "Python's methods at 10× size, where linear time shows as 1×",
    subject,
    inputs: [0, 1],
    expected: (turn) => large[turn].expected,
    ours: (turn) => method(...large[turn].args),
    peers: [
      {
        name: 'ten calls at 1× size',
        answers: false,
        run: () => Array.from({ length: TENFOLD }, (_, turn) => method(...small[turn % 2].args)),
        target,
      },
    ],
  });
}
