// Which parts of a term look random. A piece of those gives a secret away, while a piece of its host,
// its folders or its words is in every line of a log.

/** A host of a URL or of a connection string, after the last `@` if that has a password. */
const HOST = /((?<=:\/\/)[\w.-]+|(?<=[@,(])[\w-]+(\.[\w-]+)+)(:\d+)?(?=[/?#,)\s]|$)(?!\S{0,256}@)/g;

/** All the JSON web tokens of a service have the same. */
const TOKEN_HEADER = /\beyJ[\w-]{1,256}(?=\.eyJ)/g;

/** Words of this many letters in all are no accident, and part the random text around them. */
const FEWEST_WORD_LETTERS = 12;

/** Random text may start or end like a word, so a part takes this many units of the words beside it. */
const MARGIN = 8;

/** One word, such as `jenkins`, is too short for a few rare letters to tell against it. */
const MAY_BE_WORD = /^[A-Z]?[a-z]{1,14}$/;
const MOST_IN_WORD = 4;

/** Words come in short chunks, and random text in long ones. */
const PER_CHUNK = -1;

const isDigit = (character: string): boolean => character >= '0' && character <= '9';
const isLower = (character: string): boolean => character >= 'a' && character <= 'z';
const isUpper = (character: string): boolean => character >= 'A' && character <= 'Z';

/**
 * Above 0 if `chunk` looks more like random text than like words and small numbers. The weights are
 * rough ratios of likelihood, and lean towards random.
 */
function surpriseOf(chunk: string): number {
  let surprise = 0;
  let consonants = 0;
  for (let index = 0; index < chunk.length; index++) {
    const character = chunk[index];
    const last = index > 0 ? chunk[index - 1] : '';
    const isLetter = isLower(character) || isUpper(character);
    consonants = isLetter && !'aeiouyAEIOUY'.includes(character) ? consonants + 1 : 0;

    if (isDigit(character))
      surprise += last === '' || last === character ? 0 : isDigit(last) ? 0.5 : 2;
    else if (!isLetter || isDigit(last)) surprise += 2;
    else if ('jqxzJQXZ'.includes(character) || consonants > 3) surprise += 2;
    else if (isUpper(character) && isLower(last)) surprise += 1.5;
    else if ('kvwKVW'.includes(character) || consonants === 3) surprise += 1;
    else surprise -= 0.5;
  }
  return surprise;
}

/** The parts of `term` that look random, and have `shortest` letters and digits or more. */
export function randomPartsOf(term: string, shortest: number): string[] {
  const withoutHosts = term.includes(':') ? term.replace(HOST, ' ') : term;
  const runs = withoutHosts.replace(TOKEN_HEADER, ' ').split(/[^!-~]+/);
  return runs.flatMap((run) => (run.length < shortest ? [] : betweenWords(run, shortest)));
}

function betweenWords(run: string, shortest: number): string[] {
  const parts: string[] = [];
  let part = { start: 0, end: 0, surprise: 0 };
  let words = { letters: 0, surprise: 0 };
  const close = (end: number, surprise: number): void => {
    const letters = run.slice(part.start, end).replace(/[^a-z\d]/gi, '');
    if (letters.length < shortest || surprise <= PER_CHUNK) return;
    parts.push(run.slice(Math.max(0, part.start - MARGIN), end + MARGIN));
  };

  for (const { 0: chunk, index } of run.matchAll(/[^-_./\\:;=&?@]+/g)) {
    const surprise = surpriseOf(chunk);
    const end = index + chunk.length;
    if (surprise <= (MAY_BE_WORD.test(chunk) ? MOST_IN_WORD : 0)) {
      words = {
        letters: words.letters + chunk.length,
        surprise: words.surprise + surprise + PER_CHUNK,
      };
      continue;
    }
    if (words.letters < FEWEST_WORD_LETTERS) {
      part = {
        start: part.start,
        end,
        surprise: part.surprise + words.surprise + surprise + PER_CHUNK,
      };
    } else {
      close(part.end, part.surprise);
      part = { start: index, end, surprise: surprise + PER_CHUNK };
    }
    words = { letters: 0, surprise: 0 };
  }
  if (words.letters < FEWEST_WORD_LETTERS) close(run.length, part.surprise + words.surprise);
  else close(part.end, part.surprise);
  return parts;
}
