// The benchmark's tasks, on real lists.

import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LISTS, trialsOf } from '../../bench/known-items.ts';
import {
  accentTasks,
  DICTIONARY,
  fullNameTasks,
  misspellingTasks,
  percentRight,
  typingTasks,
} from '../../bench/search-box-tasks.ts';
import { ours } from '../../bench/search-boxes.ts';

function check(tasks) {
  for (const task of tasks()) {
    expect(task.queries.length).toBeGreaterThan(300);
    expect(percentRight(task, ours(task.rows, task.typos)), task.name).toBeGreaterThanOrEqual(
      task.target,
    );
  }
}

test.runIf(existsSync(DICTIONARY))('real misspellings find what was meant', () =>
  check(misspellingTasks),
);
test('a word with accents is in the first hit as it was typed', () => check(accentTasks));
test('a full name without a space comes first', () => check(fullNameTasks));
test('a large city is near the top after a few letters', () => check(typingTasks));

test('a film comes first whatever the mistake, and little is listed that nobody meant', () => {
  const names = LISTS.films.names();
  const search = ours(
    names.map((name) => [name]),
    true,
  );
  const percentOf = (trials) =>
    (100 * trials.filter(({ query, counts }) => counts(search(query))).length) / trials.length;
  const { wanted, unwanted } = trialsOf(names, LISTS.films.noun, 2, 500);
  const targets = [99, 97, 95, 92, 96, 90, 95];
  for (const [at, [kind, trials]] of Object.entries(wanted).entries()) {
    expect(percentOf(trials), kind).toBeGreaterThanOrEqual(targets[at]);
  }
  for (const [kind, trials] of Object.entries(unwanted))
    expect(percentOf(trials), kind).toBeLessThan(5);
});
