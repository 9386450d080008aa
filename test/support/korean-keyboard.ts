// What a two-set (dubeolsik) input method shows after each key.

const INITIALS = [...'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ'];
const VOWELS = 'ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ'.split(
  ' ',
);
const FINALS = [
  '',
  ...'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ'.split(' '),
  ...'ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'.split(' '),
];
const FIRST_SYLLABLE = 0xac00;

/** The keys of the syllable that is being composed. A part that is still to come is empty. */
type Syllable = readonly [initial: string, vowel: string, final: string];

const NOTHING: Syllable = ['', '', ''];

function keysOf(character: string): string {
  if (!/[가-힣]/.test(character)) return character;
  const index = character.charCodeAt(0) - FIRST_SYLLABLE;
  const open = Math.floor(index / FINALS.length);
  const initial = INITIALS[Math.floor(open / VOWELS.length)];
  return initial + VOWELS[open % VOWELS.length] + FINALS[index % FINALS.length];
}

function shown([initial, vowel, final]: Syllable): string {
  if (vowel === '') return initial;
  const open = INITIALS.indexOf(initial) * VOWELS.length + VOWELS.indexOf(vowel);
  return String.fromCharCode(FIRST_SYLLABLE + open * FINALS.length + FINALS.indexOf(final));
}

/** The text that a key completes, and the syllable that is then being composed. */
function press(syllable: Syllable, key: string): [completed: string, next: Syllable] {
  const [initial, vowel, final] = syllable;
  if (INITIALS.includes(key)) {
    const closes = vowel !== '' && FINALS.includes(final + key);
    return closes ? ['', [initial, vowel, final + key]] : [shown(syllable), [key, '', '']];
  }
  if (VOWELS.includes(key) && final !== '') {
    // The last consonant turns out to have begun the next syllable.
    return [shown([initial, vowel, final.slice(0, -1)]), [final.slice(-1), key, '']];
  }
  if (initial !== '' && VOWELS.includes(vowel + key)) return ['', [initial, vowel + key, '']];
  return [shown(syllable) + key, NOTHING];
}

/** The contents of a text field after each key of `phrase`, whose Hangul must be whole syllables. */
export function keyboardStates(phrase: string): string[] {
  let completed = '';
  let syllable = NOTHING;
  return [...Array.from(phrase, keysOf).join('')].map((key) => {
    const [text, next] = press(syllable, key);
    completed += text;
    syllable = next;
    return completed + shown(syllable);
  });
}
