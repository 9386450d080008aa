import { collation } from 'icu-strings/collation';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startMongodb } from '../../../scripts/servers/mongodb.ts';
import { seededTexts } from '../../collation/samples.ts';
import { checkRanking } from './agreement.js';
import { ICU_COLLATIONS } from './page.js';
import { namesAndNumbers } from './texts.js';

let server;
beforeAll(async () => {
  server = await startMongodb();
}, 120_000);
afterAll(() => server?.stop());

async function ranking(texts, options) {
  const collection = server.client.db('scratch').collection('texts');
  await collection.insertMany(texts.map((text, _id) => ({ _id, text })));
  const groups = await collection
    .aggregate(
      [{ $group: { _id: '$text', ids: { $push: '$_id' } } }, { $sort: { _id: 1 } }],
      options,
    )
    .toArray();
  await collection.drop();
  return groups.flatMap(({ ids }) => ids.sort((a, b) => a - b).map((id, at) => [id, at > 0]));
}

test.each(ICU_COLLATIONS)('$mongodb is the collator beside it', async ({ mongodb, collator }) => {
  const texts = namesAndNumbers();
  const options = { collation: { locale: 'de', ...mongodb } };
  checkRanking(collation(collator), texts, await ranking(texts, options));
});

test('with no collation it is BINARY', async () => {
  const texts = seededTexts(2, 10_000);
  checkRanking(collation('BINARY'), texts, await ranking(texts, {}));
});

test("with `normalization` it orders a letter's marks as a collator does, and not without", async () => {
  const texts = ['e\u0301\u0323', 'e\u0323\u0301'];
  const under = (normalization) => ranking(texts, { collation: { locale: 'de', normalization } });
  checkRanking(collation(new Intl.Collator('de')), texts, await under(true));
  expect((await under(false))[1][1]).toBe(false);
});
