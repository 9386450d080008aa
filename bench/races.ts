// The races that both the suites and the sweep over every language run.

import { caselessCompare, caselessEquals, foldCase } from 'icu-strings';
import { caseFold } from 'unicode-case-folding';
import { referenceKey, referenceOrder } from '../test/reference/keys.ts';
import { copyingIn, icuDirect } from './icu-direct.ts';
import { hasKernels, type Peer, type Race } from './race.ts';
import { casePairs, ofOneKind, type Pair, subjectOf, unrelatedPairs } from './samples.ts';

/** Speed-ups to aim for, by length. */
type Targets = Partial<Record<number, number>>;

const collator = new Intl.Collator('en', { sensitivity: 'accent' });

const lowercased = (target: number | undefined): Peer<Pair> => ({
  name: 'toLowerCase',
  run: (pair) => pair[0].toLowerCase() === pair[1].toLowerCase(),
  target: hasKernels ? target : 0.7,
});

/** The least that any loop in JavaScript takes: it reads each unit, and looks none of them up. */
function readUnits(text: string): number {
  let bits = 0;
  for (let index = 0; index < text.length; index++) bits |= text.charCodeAt(index);
  return bits;
}

const equality = {
  expected: (pair: Pair): boolean => referenceKey(pair[0]) === referenceKey(pair[1]),
  ours: (pair: Pair): boolean => caselessEquals(pair[0], pair[1]),
};

export function equalPairsRace(name: string, code: string, length: number): Race<Pair> {
  const { inputs, latin1 } = ofOneKind(casePairs(code, length), (pair) => pair.join(''));
  const targets: Targets = latin1 ? { 12: 0.8, 1024: 1.3 } : { 12: 2.5, 1024: 10 };
  return {
    job: 'caselessEquals, pairs that differ only in case',
    subject: subjectOf(name, length, latin1),
    inputs,
    ...equality,
    peers: [
      lowercased(targets[length]),
      { name: 'Collator', run: (pair) => collator.compare(pair[0], pair[1]) === 0 },
      { name: 'ICU', run: (pair) => icuDirect.caselessEquals(pair[0], pair[1]) },
      { ...copyingIn(length), target: hasKernels && length >= 1024 ? 1 / 3 : undefined },
      ...(length === 12
        ? [
            {
              name: 'reading in JS',
              run: (pair: Pair) => readUnits(pair[0]) ^ readUnits(pair[1]),
              answers: false,
            } as const,
          ]
        : []),
    ],
  };
}

export function unrelatedPairsRace(name: string, code: string, length: number): Race<Pair> {
  const targets: Targets = { 12: 3, 1024: 20 };
  return {
    job: 'caselessEquals, unrelated pairs of one length',
    subject: `${name}, ${length}`,
    inputs: unrelatedPairs(code, length),
    ...equality,
    peers: [lowercased(targets[length])],
  };
}

export function compareRace(name: string, code: string, length: number): Race<Pair> {
  return {
    job: 'caselessCompare, pairs that differ only in case',
    subject: `${name}, ${length}`,
    inputs: casePairs(code, length),
    expected: (pair) => referenceOrder(referenceKey(pair[0]), referenceKey(pair[1])),
    ours: (pair) => caselessCompare(pair[0], pair[1]),
    peers: [
      {
        name: 'Collator',
        run: (pair) => Math.sign(collator.compare(pair[0], pair[1])),
        target: hasKernels ? 2 : undefined,
      },
      {
        name: 'ICU',
        run: (pair) => icuDirect.caselessCompare(pair[0], pair[1]),
        target: hasKernels ? (length === 1024 ? 10 : 2) : undefined,
      },
    ],
  };
}

export function foldRace(name: string, code: string, length: number): Race<string> {
  const { inputs, latin1 } = ofOneKind(
    casePairs(code, length).map((pair) => pair[1]),
    (text) => text,
  );
  const lowercaseTargets: Targets = latin1 ? { 12: 0.5, 1024: 0.7 } : { 12: 1, 1024: 3 };
  const packageTargets: Targets = { 12: 5, 1024: 20 };
  return {
    job: 'foldCase, upper-case text',
    subject: subjectOf(name, length, latin1),
    inputs,
    expected: (text) => referenceKey(text),
    ours: (text) => foldCase(text),
    peers: [
      {
        name: 'toLowerCase',
        run: (text) => text.toLowerCase(),
        target: hasKernels ? lowercaseTargets[length] : undefined,
      },
      {
        name: 'unicode-case-folding',
        run: (text) => caseFold(text),
        target: hasKernels ? packageTargets[length] : 3,
      },
      { name: 'ICU', run: (text) => icuDirect.foldCase(text) },
      ...(length === 12
        ? [{ name: 'reading in JS', run: readUnits, answers: false } as const]
        : []),
    ],
  };
}
