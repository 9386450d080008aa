// The rules of the search key, each with its reason. Users store that key, so a rule that has been
// released may not change.
//
// They apply to the decomposed 'identifier' key. Two more are in lib/keys/search/key.ts, as they
// depend on context: и with a breve is й, and a run of spaces is one.

import { allTo, having, inRanges, type Replacement } from './characters.ts';
import { readCollation } from './collation.ts';
import { jamoKeystrokes } from './hangul.ts';
import { latinLetters } from './latin.ts';

const unchanged = (characters: Iterable<string>): Replacement[] =>
  Array.from(characters, (character) => [character, character]);

/** A later rule overrides an earlier one. */
export function searchRules(): Replacement[] {
  const { ignorables, accents, plainForms } = readCollation();
  const optionallyMarked = having(
    'Script',
    ...['Arabic', 'Hebrew', 'Syriac', 'Samaritan', 'Mandaic'],
    ...['Inherited', 'Cyrillic', 'Coptic', 'Ethiopic', 'Han', 'Hangul'],
  );
  return [
    // Where no other rule speaks, the root collation decides. This gives Hebrew final letters their
    // ordinary forms, makes katakana and small kana hiragana, and ґ г.
    ...plainForms,

    // Marks stay in the scripts that spell with them, where they tell words apart.
    ...unchanged(having('General_Category', 'Mark')),

    // These count at no strength: controls, tatweel, and the marks for chanting and music.
    ...allTo('', ignorables),

    // Everyday writing in these scripts leaves out its marks. "Inherited" marks go on any script.
    ...allTo(
      '',
      accents.filter((accent) => optionallyMarked.has(accent)),
    ),

    // The exceptions among the inherited ones: kana voicing, and the nukta of Tamil and Grantha.
    ...unchanged('\u3099\u309a\u{1133b}'),

    // The blocks of generic marks go whole, with their small letters and the code points that are
    // still free. U+0345 is ι in upper case, so it is left to fold to that.
    ...allTo('', inRanges('0300..0344', '0346..036F', '1AB0..1AFF', '1DC0..1DFF', 'FE20..FE2F')),

    // The plain forms of these would lose a mark that stays.
    ['\u0f00', '\u0f68\u0f7c\u0f7e'],
    ['〲', '〱\u3099'],
    ['〴', '〳\u3099'],

    // The one katakana with a hiragana twin that the collation keeps apart from it.
    ['ヽ', 'ゝ'],

    // What people type for ł, ø, þ or ı on a keyboard that lacks them.
    ...latinLetters(),

    // Arabic and Persian keyboards differ in yeh and kaf, and writers swap the others freely.
    ['\u0671', '\u0627'], // alef wasla, alef
    ['\u0649', '\u064a'], // alef maksura, yeh
    ['\u06cc', '\u064a'], // Farsi yeh, yeh
    ['\u06a9', '\u0643'], // keheh, kaf
    ['\u0629', '\u0647'], // teh marbuta, heh

    // In mid-word, an input method cannot know yet whether a consonant ends a syllable or starts one.
    ...jamoKeystrokes(),

    // A keyboard has one key for each of these kinds, and editors replace what it types.
    ...allTo("'", '‘’‚‛‹›❛❜❟❮❯'),
    ...allTo('"', '“”„‟⹂«»〝〞〟❝❞❠'),
    ...allTo('-', having('Binary_Property', 'Dash')),
    ['\u02d7', '-'], // the modifier letter minus, which lacks that property

    // Letters that are written as apostrophes, and typed as such: those of Hawaiian, Uzbek and
    // Ukrainian, of transliterated Arabic and Russian, the saltillo, and those of Armenian and N'Ko.
    ...allTo("'", 'ʹʻʼʽʾʿˈꞌ\u055a\u07f4\u07f5'),
    ...allTo('"', 'ʺˮ'),

    // Primes, for feet and inches or minutes and seconds; and the Hebrew geresh and gershayim.
    ...allTo("'", '′‵\u05f3'),
    ['\u05f4', '"'],

    // Text is wrapped and indented in ways that a query cannot foresee.
    ...allTo(' ', having('Binary_Property', 'White_Space')),
  ];
}

/** These apply before the 'identifier' key is taken, which would make something else of them. */
export const EARLY_RULES: readonly Replacement[] = [
  // Dead keys give an acute accent or a tonos for an apostrophe, and polytonic Greek uses its
  // koronis and breathings. Each would become a space.
  ...allTo("'", '\u00b4\u0384\u1fbd\u1fbf\u1ffe'),

  // Inches are typed as ", not as two apostrophes.
  ...allTo('"', '″‶'),
];
