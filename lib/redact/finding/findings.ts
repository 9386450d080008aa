// The one way in which terms are found: anchors give the suspects, each suspect is judged where its
// anchor was read, and what lies in an allowed phrase is dropped.

import { boundaryBefore } from '../../keys/boundaries.ts';
import { STANDS_ALONE } from '../../keys/joining.ts';
import { type Findings, Keys, type Match } from '../../search/masking/index.ts';
import { firstWhere } from '../../strings/binary-search.ts';
import { codePointAt, nextCodePoint } from '../../strings/utf16.ts';
import type { Entry } from '../terms/forms.ts';
import { EXACT } from '../terms/shapes.ts';
import type { Suspect } from '../terms/term-index.ts';
import { LITERAL_WORDS } from '../words.ts';
import { Candidates } from './candidates.ts';
import { heldFrom } from './hold-back.ts';
import { Judge, type Occurrence, type Verdict } from './judge.ts';
import { blanked, longRunsIn, wholeCharacters } from './long-runs.ts';
import { addStretch, type Scene, startsAround } from './scene.ts';

const byStart = (first: Match, second: Match): number => first.start - second.start;

/** What the engine finds of a key in `text` as it stands. */
function asItStands(scene: Scene, text: string, suspect: Suspect, starts: Match[]): Verdict {
  const { table } = scene.alphabet;
  const words = suspect.entry.wholeWord ? LITERAL_WORDS : undefined;
  suspect.keys ??= new Keys(suspect.key ?? '', table, { words, skipsMalformed: true });
  const stretches: Match[] = [];
  for (const { start, end } of starts)
    addStretch(stretches, boundaryBefore(text, start, table, scene.from), end);
  return suspect.keys.findFrom(
    { text, isLast: scene.isLast, words: words && scene.words },
    stretches,
  );
}

/** Whether an escape could be part of an occurrence from `starts` on, or decide what it starts after. */
function mayMeetEscape(
  { text, lattice, alphabet }: Scene,
  suspect: Suspect,
  starts: Match[],
): boolean {
  if (!lattice.readsEscapes) return false;
  if (suspect.entry.wholeWord || alphabet.startsWithJoiner(suspect.key)) return true;
  return starts.some(({ start, end }) => {
    let left = suspect.length;
    for (let at = start; at < text.length && left >= 0; at = nextCodePoint(text, at)) {
      const spelling = lattice.at(at);
      if (spelling.escapes.length > 0 || lattice.isOpen(spelling, at)) return true;
      if (at >= end && alphabet.signOf(codePointAt(text, at)).joining === STANDS_ALONE) left--;
    }
    return false;
  });
}

/** `plain` is the text without the runs that the engine would refuse. */
function verdictsOn(scene: Scene, plain: string, suspect: Suspect, anchors: Match[]): Verdict[] {
  const starts = startsAround(scene, suspect, anchors);
  const verdicts = suspect.shape === EXACT ? [asItStands(scene, plain, suspect, starts)] : [];
  const isAll =
    verdicts.length > 0 && plain === scene.text && !mayMeetEscape(scene, suspect, starts);
  return isAll ? verdicts : [...verdicts, new Judge(scene, suspect).search(starts)];
}

/** The occurrences are in the order of their starts, and equally long. */
function isInside({ start, end }: Match, occurrences: readonly Match[]): boolean {
  const next = firstWhere(0, occurrences.length, (at) => occurrences[at].start > start);
  return next > 0 && end <= occurrences[next - 1].end;
}

/** Both are in the order of their starts. A phrase does not vouch for what it has passed over unread. */
function withoutAllowed(occurrences: Occurrence[], phrases: readonly Occurrence[]): Occurrence[] {
  let near: Occurrence[] = [];
  let next = 0;
  return occurrences.filter(({ start, end }) => {
    while (next < phrases.length && phrases[next].start <= start) near.push(phrases[next++]);
    near = near.filter((phrase) => phrase.end > start);
    const hides = (unread: Match): boolean =>
      (start > unread.start && start < unread.end) || (end > unread.start && end < unread.end);
    return !near.some((phrase) => end <= phrase.end && !phrase.unread?.some(hides));
  });
}

export function findingsIn(scene: Scene, isListed: (entry: Entry) => boolean): Findings {
  const { text, from, isLast, alphabet, index, lattice } = scene;
  const { found, tangles, firstUnderWay } = new Candidates(scene);
  for (const suspect of index.unanchored) found.set(suspect, [{ start: from, end: text.length }]);
  const longRuns = longRunsIn(text, alphabet.table);
  const plain = blanked(text, longRuns);

  const terms: Occurrence[] = [];
  const phrases: Occurrence[] = [];
  // Where a term stands whole, with no escape near, its pieces and its other spellings add nothing.
  const wholes = new Map<Entry, readonly Match[]>();
  let settled = isLast ? text.length : heldFrom(scene, firstUnderWay);
  for (const [suspect, all] of found) {
    const { shape, entry } = suspect;
    const known = shape === EXACT ? undefined : wholes.get(entry);
    const anchors = known ? all.filter((anchor) => !isInside(anchor, known)) : all;
    if (anchors.length === 0 || !isListed(entry)) continue;
    const verdicts = verdictsOn(scene, plain, suspect, anchors);
    if (suspect.isTerm && verdicts.length === 1) wholes.set(entry, verdicts[0].occurrences);
    for (const verdict of verdicts) {
      settled = Math.min(settled, verdict.settled);
      for (const occurrence of verdict.occurrences)
        (entry.isAllowed ? phrases : terms).push(occurrence);
    }
  }

  const masked =
    phrases.length > 0 ? withoutAllowed(terms.sort(byStart), phrases.sort(byStart)) : terms;
  return {
    occurrences: masked.concat(longRuns, tangles).sort(byStart),
    settled: isLast ? settled : wholeCharacters(text, settled, alphabet.table),
    spans: lattice.longEscapes.concat(phrases),
  };
}
