import { Redactor } from 'icu-strings/redact';
import { test } from 'vitest';
import { expectEverywhere } from '../support/redaction.ts';

test.each([
  ['search', 'cono COÑO con\u0303o ｃｏñｏ co%C3%B1o', '*** *** *** *** ***'],
  ['identifier', 'cono COÑO con\u0303o ｃｏñｏ co%C3%B1o', 'cono *** *** *** ***'],
])('under %j, coño in %j gives %j', (normalize, text, expected) => {
  expectEverywhere(new Redactor(['coño'], { normalize }), text, expected);
});

test.each([
  [['奶'], ['牛奶'], '牛奶 奶 奶牛 %E7%89%9B%E5%A5%B6', '牛奶 *** ***牛 %E7%89%9B%E5%A5%B6'],
  [['sex'], ['Essex', 'sextant'], 'ESSEX sextant sexton', 'ESSEX sextant ***ton'],
  [['ann'], ['ann'], 'Ann', 'Ann'],
  [['b', 'bcd'], ['abc'], 'abc abcd', 'abc a***'],
  [['bc'], ['ab', 'cd'], 'abcd', 'a***d'],
  [['aa'], ['aaab'], 'aaaaab', '***aab'],
  [['ann'], ['', ' '], 'ann', '***'],
])('%j less %j in %j gives %j', (terms, allow, text, expected) => {
  for (const mask of ['***', () => '***']) {
    expectEverywhere(new Redactor(terms, { allow: new Set(allow), mask }), text, expected);
  }
});

test.each([
  ['hunter2', 'admin panel', 'admin \x1b]8;;https://h/?pw=hunter2\x07panel'],
  ['hunter2', 'admin panel', 'admin%\x1b]0;hunter2\x0720panel'],
  ['4821', 'admin panel', String.raw`admin \u001b[4821mpanel`],
])('%j is not allowed where %j passes over it unread: %j', (term, phrase, text) => {
  expectEverywhere(new Redactor([term], { allow: [phrase] }), text, text.replace(term, '***'));
});

test.each([
  ['scam#033]a scam#007pi', 'scam#033]a ***#007pi'],
  ['sc\x1b[1mam\x1b[mpi sc%61mpi', 'sc\x1b[1mam\x1b[mpi sc%61mpi'],
  ['scam\\pi', '***\\pi'],
])('scam less scampi in %j gives %j', (text, expected) => {
  expectEverywhere(new Redactor(['scam'], { allow: ['scampi'] }), text, expected);
});
