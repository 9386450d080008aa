import { compareToIgnoreCase, indexOf, regionMatches } from 'icu-strings/java';
import { caselessKey, compareByKey } from '../../test/reference/java.ts';
import { UnicodeRelease } from '../../test/reference/unicode-release.ts';
import { hasJdk, Jvm } from '../../test/support/jvm.ts';
import { Random } from '../../test/support/random.ts';
import { copyingIn } from '../icu-direct.ts';
import { hasKernels, type Race, race, report, run } from '../race.ts';
import { casePairs, excerpts, isLatin1, LANGUAGES, type Pair } from '../samples.ts';

const TARGETS: Partial<Record<number, number>> = { 64: 2.9, 1024: 10 };

const keyOf = caselessKey(new UnicodeRelease('17.0'));

/** JdkPeer.java makes the same calls. */
const METHODS: Record<string, Pick<Race<Pair>, 'expected' | 'ours'>> = {
  compareToIgnoreCase: {
    expected: ([a, b]) => compareByKey(a, b, keyOf),
    ours: (pair) => compareToIgnoreCase(pair[0], pair[1]),
  },
  regionMatches: {
    expected: ([a, b]) => compareByKey(a.slice(1, -1), b.slice(1, a.length - 1), keyOf) === 0,
    ours: (pair) => regionMatches(pair[0], true, 1, pair[1], 1, pair[0].length - 2),
  },
};

async function raceJdk(
  jvm: Jvm,
  method: string,
  language: string,
  code: string,
  length: number,
): Promise<void> {
  // The JDK has other code for Latin-1, so a row has pairs of one kind.
  const latin1 = language === 'English';
  const inputs = casePairs(code, length).filter((pair) => isLatin1(pair.join('')) === latin1);
  const [reply] = await jvm.ask([[method, ...inputs.flat()].join('\t')]);
  const [version, nanoseconds, ...answers] = reply.split(' ').map(Number);
  const { expected, ours } = METHODS[method];
  const result = await run({
    job: `Java's ${method}, pairs that differ only in case`,
    subject: `${language}, ${length}${latin1 ? ' (Latin-1)' : ''}`,
    inputs,
    expected,
    ours,
    peers: [copyingIn(length)],
  });
  const wrong = inputs.filter((pair, index) => Number(expected(pair)) !== answers[index]);
  const hasTarget = hasKernels && !latin1 && method === 'compareToIgnoreCase';
  const target = hasTarget ? TARGETS[length] : undefined;
  report({
    ...result,
    peers: [
      { name: `JDK ${version}`, nanoseconds, wrong: wrong.length / inputs.length, target },
      ...result.peers,
    ],
  });
}

if (hasJdk()) {
  const jvm = new Jvm(new URL('../jdk/JdkPeer.java', import.meta.url));
  for (const method of Object.keys(METHODS)) {
    for (const [language, code] of Object.entries(LANGUAGES)) {
      for (const length of [12, 64, 1024]) await raceJdk(jvm, method, language, code, length);
    }
  }
  jvm.close();
} else {
  console.log('\nSkipping the rows against the JDK: there is none in JAVA_HOME or on the path.');
}

const RANGE = 64;
const [text] = excerpts(LANGUAGES.English, 10_000_000);
const random = new Random(1);

for (const needle of ['the', 'no such words']) {
  const unbounded = (begin: number): number => {
    const index = text.indexOf(needle, begin);
    return index + needle.length <= begin + RANGE ? index : -1;
  };
  await race<number>({
    job: `Java's indexOf, in ${RANGE} units of a 10 MB string`,
    subject: `'${needle}'`,
    inputs: Array.from({ length: needle === 'the' ? 512 : 16 }, () =>
      random.below(text.length - RANGE),
    ),
    expected: unbounded,
    ours: (begin) => indexOf(text, needle, begin, begin + RANGE),
    peers: [
      { name: 'indexOf, then a check of the end', run: unbounded },
      {
        name: 'slice, then indexOf',
        run(begin) {
          const offset = text.slice(begin, begin + RANGE).indexOf(needle);
          return offset < 0 ? -1 : begin + offset;
        },
      },
    ],
  });
}
