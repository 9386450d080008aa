import { type Race, race } from '../race.ts';
import { compareRace, equalPairsRace, foldRace, unrelatedPairsRace } from '../races.ts';
import { LANGUAGES, LENGTHS } from '../samples.ts';

async function raceAll<Input>(
  describe: (name: string, code: string, length: number) => Race<Input>,
): Promise<void> {
  for (const [name, code] of Object.entries(LANGUAGES)) {
    for (const length of LENGTHS) await race(describe(name, code, length));
  }
}

await raceAll(equalPairsRace);
await raceAll(unrelatedPairsRace);
await raceAll(compareRace);
await raceAll(foldRace);
