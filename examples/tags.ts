// Tags a text from a word list, in one pass however long the list is.

import { CaselessSearcher } from 'icu-strings';

const GLOSSARY = [
  { term: 'New York', tag: 'city' },
  { term: 'New York Times', tag: 'newspaper' },
  { term: 'Łódź', tag: 'city' },
  { term: 'Oder', tag: 'river' },
];

const searcher = new CaselessSearcher(
  GLOSSARY.map(({ term }) => term),
  { normalize: 'search', wholeWord: true },
);

// The longest term wins, LODZ and the line break are no obstacle, and "modern" has no river in it.
const text = 'The New York\nTimes on modern LODZ, far from New York.';

console.log(
  searcher.replaceAll(text, (found, { needle }) => `[${found}](${GLOSSARY[needle].tag})`),
);
