import { Redactor } from 'icu-strings/redact';
import { describe, expect, test } from 'vitest';
import { expectEverywhere, written } from '../support/redaction.ts';

const { raw } = String;

describe.each([
  ['p@ss"word', raw`p%40ss%22word p@ss\"word p@ss""word p&#64;ss&quot;word p%2540ss%255C%2522word`],
  ['José García', raw`Jos%C3%A9+Garc%c3%ada Jos\u00e9\nGarc\xeda Jos\303\251\ Garc\xc3\xada`],
  [
    'José García',
    raw`Jos&#xE9;&nbsp;Garc&#237;a Jose%CC%81%20%20Garcia%cc%81 Jos\u{e9}\tGarc\x{ed}a`,
  ],
  ['a😀b', raw`a\ud83d\ude00b a\U0001F600b a\u{1f600}b a%F0%9F%98%80b a&#128512;b`],
  ["it's", raw`it''s it'\''s it'"'"'s it\'s it&apos;s it'\\''s it'""'""'s`],
  ['a!b', raw`a'\!'b a''\!''b a\!b`],
  ['hunter2', 'hun\x1b[01;31m\x1b[Kter2 hun\x1b(Bter2 hun#033[0mter2 hun\x1b]0;title\x07ter2'],
  ['hunter2', raw`hun\u001b[0mter2 hun\e[mter2 hun\33[mter2 hun%1B%5B0mter2 hun%7\e[m4er2`],
  [raw`a%41\n!`, raw`a%41\\n! a%2541%5Cn! a%41%5Cn!`],
  ['a+b c', 'a%2Bb+c a+b%20c a+b+c'],
  ['xÃ©x', raw`x\xc3\xa9x x\xc3\x83\xc2\xa9x`],
  ['ann@é', raw`ann&commat;&eacute; ann&amp;commat;&Eacute; ann@\é ann@\\é a\n\n\@\é`],
  ['Ann Lee', 'Ann#011Lee Ann#012Lee Ann#015#012Lee'],
  ['hunter2', 'hun\x9b1;31mter2 hun\x1b]0;title\x9cter2 hun%C2%9Bmter2 hu\\nter2'],
  ['key\\nof\\nAnn', 'key\nof\nAnn key%0Aof%0AAnn'],
  ['p%40ss&amp;', 'p@ss&amp; p%40ss& p@ss& p\\u0040ss%26'],
])('the term %j', (term, forms) => {
  test.each(forms.split(/(?<!\\) /))('is masked as %j, unless literal', (form) => {
    expectEverywhere(new Redactor([term]), `<${form}>`, '<***>');
    expect(new Redactor([term], { literal: true }).includes(form)).toBe(false);
  });
});

test.each([
  ['nash', raw`CORP\nash`, raw`CORP\***`],
  ['hunter2', '\x1b[31mhunter2\x1b[0m%21', '\x1b[31m***\x1b[0m%21'],
  ['%20a"b', '%20a%22b', '***'],
  ['a%41"', 'aA" aA%22', '*** ***'],
  ["'+a\\a", "'+a\\a\x1b]'%2Ba%5Ca", '***\x1b]***'],
  [raw`\\nas`, raw`as it was, \\nas`, 'as it was, ***'],
  ['Disney+', 'Disney, Disney%2B', 'Disney, ***'],
  ['a@b', 'a%252540b a%25252540b', '*** a%25252540b'],
  ['é', raw`%C3 %A9 %C3%A9 \xC3\xB1 &#33`, raw`%C3 %A9 *** \xC3\xB1 &#33`],
  ['a b', raw`a\\+b a%2+b a&nbsp+b`, raw`*** a%2+b a&nbsp+b`],
  ['q', raw`%20\n&amp;""'\''#033[0m%71`, raw`%20\n&amp;""'\''#033[0m***`],
  ['hunter2', 'hun\x1b]0;a\nb\x07ter2', 'hun\x1b]0;a\nb\x07ter2'],
])('%j in %j gives %j', (term, text, expected) => {
  expectEverywhere(new Redactor([term]), text, expected);
});

test.each([
  'x%2C',
  raw`x\u002c`,
  'x&amp;',
  '\x1b(B',
  '\x1b]0;title\x07',
  '\x1b]8;;link\x1b\\',
  raw`\x1B[31m`,
  raw`\033[31m`,
  '#033[31m',
])('%j parts a whole word from what comes before it', (before) => {
  const redactor = new Redactor(['Ann'], { wholeWord: true });
  expectEverywhere(redactor, `${before}Ann ${before}Anna`, `${before}*** ${before}Anna`);
});

test('a term that starts with a mark is no whole word after an escape either', () => {
  const text = raw`abcdefghij\\ﾞx`;
  expectEverywhere(new Redactor(['ﾞx'], { wholeWord: true }), text, text);
});

test('half of one expansion does not hide the next', () => {
  expectEverywhere(new Redactor(['ß'], { normalize: 'identifier' }), 'ß%C3%9F', '******');
});

test('a long term that looks like UTF-8 many times over is taken', () => {
  const term = `Ã${'\x83'.repeat(20_000)}x`;
  expect(new Redactor([term], { normalize: 'identifier' }).redact(`<${term}>`)).toBe('<***>');
});

test('base64 is masked from 8 bytes on, unless only whole words are', () => {
  const text = `Basic ${btoa('ann:hunter22')} ${btoa('hunter2!')}`;
  const terms = ['hunter22', 'hunter2'];
  expectEverywhere(new Redactor(terms), text, 'Basic YW5uOm*** aHVudGVyMiE=');
  expectEverywhere(new Redactor(terms, { wholeWord: true }), text, text);
  expectEverywhere(new Redactor(terms, { literal: true }), text, text);
});

test('each line of 16 units or more is a term too', () => {
  const terms = ['0123456789abcdef\r\n  fedcba9876543210\nfifteen letters'];
  const text = '> 0123456789abcdef\n> fedcba9876543210\n> fifteen letters\n';
  expectEverywhere(new Redactor(terms), text, '> ***\n> ***\n> fifteen letters\n');
  expectEverywhere(new Redactor(terms, { literal: true }), text, text);
});

test.each(['50%', raw`C:\\`, 'a &amp', '\x1b]0;title', '\x1b[1', `"'`, 'hunt%65', 'x%20y%2'])(
  'a line that ends in %j comes out at once',
  (ending) => {
    const writer = new Redactor(['hunter2', `a "b" 'c'`]).writer();
    for (const line of [`${ending}\n`, `${ending}\r\n`]) expect(writer.write(line)).toBe(line);
  },
);

// What comes before a term, or after it, may make an escape of its first or last characters.
test.each([
  ["28rvZOmi6_[{1'", 'q=100%', '28rvZOmi6_[{1%27', ''],
  ['8rv"x', 'q=%2', '8rv%22x', ''],
  ['nash"7', 'CORP\\', 'nash\\"7', ''],
  ['u00e9"7', '\\', 'u00e9\\"7', ''],
  ['lt;a<b', 'x&', 'lt;a&lt;b', ''],
  ['mi"x', '\x1b[', 'mi\x1b[1m"x', ''],
  ['a"b%', '', 'a%22b%', '41'],
  ['a"b%4', '', 'a%22b%4', '1'],
  ['a<b&l', '', 'a&lt;b&l', 't;'],
  ['a"b\\', '', 'a\\"b\\', 'n'],
])('%j is masked after %j as %j, before %j', (term, before, form, after) => {
  expectEverywhere(new Redactor([term]), before + form + after, `${before}***${after}`);
});

test.each(['h%75nter2', 'hu\x1b[mnter2', "it''s", "a'\\!'b"])(
  '%j is found when it is cut off from a long chunk with no escape',
  (form) => {
    const redactor = new Redactor(['hunter2', "it's", 'a!b']);
    const prose = 'жук '.repeat(1000);
    const bytes = Buffer.from(prose + form + prose);
    for (let cut = 6995; cut < 7015; cut++) {
      expect(written(redactor, [bytes.subarray(0, cut), bytes.subarray(cut)])).toBe(
        `${prose}***${prose}`,
      );
    }
  },
);

// Bytes are decoded in parts, and crowded escapes are read in excerpts.
test.each(['é ', '%20a', raw`\\\"`])(
  'a term is found at every distance along a long run of %j',
  (filler) => {
    const redactor = new Redactor(['José García']);
    const gaps = Array.from({ length: 400 }, (_, index) => `${filler.repeat(index)}|`);
    const text = gaps.join(raw`Jos\\u00e9%20Garc%C3%ADa|`);
    expect(String(redactor.redact(Buffer.from(text))) === gaps.join('***|')).toBe(true);
    expect(redactor.redact(text) === gaps.join('***|')).toBe(true);
  },
);
