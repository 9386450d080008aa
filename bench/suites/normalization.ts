import { type CaselessOptions, caselessEquals, foldCase } from 'icu-strings';
import { referenceKey } from '../../test/reference/keys.ts';
import { hasKernels, race } from '../race.ts';
import { casePairs, LANGUAGES, type Pair } from '../samples.ts';

const LENGTH = 1024;

// Hindi, Tamil and Thai are full of marks, and the Vietnamese translation is stored with its tones decomposed.
const languages = Object.entries({
  ...LANGUAGES,
  Hindi: 'hin',
  Tamil: 'tam',
  Thai: 'tha',
  Vietnamese: 'vie',
});

const lowercaseNfc = (text: string): string => text.toLowerCase().normalize('NFC');
const lowercaseBare = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');

const modes: [CaselessOptions, (text: string) => string][] = [
  [{ normalize: 'canonical' }, lowercaseNfc],
  [{ ignoreAccents: true }, lowercaseBare],
];

for (const [options, idiom] of modes) {
  for (const [name, code] of languages) {
    await race<Pair>({
      job: `foldCase with ${JSON.stringify(options)}, upper-case text`,
      subject: `${name}, ${LENGTH}`,
      inputs: casePairs(code, LENGTH),
      expected: (pair) => referenceKey(pair[1], options),
      ours: (pair) => foldCase(pair[1], options),
      peers: [
        {
          name: 'toLowerCase and normalize',
          run: (pair) => idiom(pair[1]),
          target: hasKernels ? 1 : undefined,
        },
        { name: 'no options', run: (pair) => foldCase(pair[1]), answers: false },
      ],
    });
  }
  for (const [name, code] of languages) {
    await race<Pair>({
      job: `caselessEquals with ${JSON.stringify(options)}, pairs that differ only in case`,
      subject: `${name}, ${LENGTH}`,
      inputs: casePairs(code, LENGTH),
      expected: (pair) => referenceKey(pair[0], options) === referenceKey(pair[1], options),
      ours: (pair) => caselessEquals(pair[0], pair[1], options),
      peers: [
        { name: 'toLowerCase and normalize', run: (pair) => idiom(pair[0]) === idiom(pair[1]) },
        { name: 'no options', run: (pair) => caselessEquals(pair[0], pair[1]), answers: false },
      ],
    });
  }
}
