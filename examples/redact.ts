// Copies a file to the standard output with some names blanked out, in constant memory.
//
//   npx tsx examples/redact.ts app.log 'Jörg Weiß' hunter2

import { createReadStream } from 'node:fs';
import { argv, stdout } from 'node:process';
import { pipeline } from 'node:stream/promises';
import { CaselessSearcher } from 'icu-strings';

// With no arguments it reads its own source, where it finds JÖRG WEISS.
const [file = new URL(import.meta.url), ...given] = argv.slice(2);
const names = given.length > 0 ? given : ['Jörg Weiß', 'hunter2'];
// With `normalize`, it also finds an ö that is stored as o and a mark.
const secrets = new CaselessSearcher(names, { normalize: 'canonical' });

await pipeline(createReadStream(file), (log) => secrets.replaceAllInStream(log, '***'), stdout);
