import { compareUTF8 } from 'compare-utf8';
import { compareCodePoints } from 'icu-strings';
import { hasKernels, race } from '../race.ts';
import { fresh, LANGUAGES, LENGTHS, type Pair, unrelatedPairs } from '../samples.ts';

const ENDING = 4;

for (const [name, code] of Object.entries(LANGUAGES)) {
  for (const length of LENGTHS) {
    await race<Pair>({
      job: `compareCodePoints, keys that share all but their last ${ENDING} units`,
      subject: `${name}, ${length}`,
      inputs: unrelatedPairs(code, length).map(([a, b]) => [
        a,
        fresh(a.slice(0, -ENDING) + b.slice(-ENDING)),
      ]),
      expected: (pair) => Buffer.compare(Buffer.from(pair[0]), Buffer.from(pair[1])),
      ours: (pair) => compareCodePoints(pair[0], pair[1]),
      peers: [
        {
          name: 'compare-utf8',
          run: (pair) => Math.sign(compareUTF8(pair[0], pair[1])),
          target: hasKernels ? 1 : undefined,
        },
      ],
    });
  }
}
