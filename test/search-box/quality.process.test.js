// The benchmark's tasks, on real lists.

import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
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
