// Prints how often each search box gives the hit that was wanted. Most of the time is Fuse.js's.

import { printHeadings, printRow } from './markdown-table.ts';
import {
  accentTasks,
  fullNameTasks,
  misspellingTasks,
  percentRight,
  typingTasks,
} from './search-box-tasks.ts';
import { flexSearch, fuse, miniSearch, ours, uFuzzy } from './search-boxes.ts';

const PEERS = { MiniSearch: miniSearch, uFuzzy, FlexSearch: flexSearch, 'Fuse.js': fuse };

printHeadings(['Task', 'Queries', '`SearchIndex`', ...Object.keys(PEERS)]);
for (const task of [misspellingTasks, accentTasks, fullNameTasks, typingTasks].flatMap((tasks) =>
  tasks(),
)) {
  const percents = [ours, ...Object.values(PEERS)].map((box) =>
    percentRight(task, box(task.rows, task.typos)),
  );
  const cells = percents.map((percent) => percent.toFixed(1));
  if (percents[0] < task.target) cells[0] += ` MISSES ${task.target}`;
  printRow([task.name, String(task.queries.length), ...cells]);
}
