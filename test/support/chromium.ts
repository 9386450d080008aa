// Runs scripts in a page of headless Chromium, which is found on PATH or named by CHROMIUM.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from './command.ts';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  // A container, as in the workflows, has only 64 MB there.
  '--disable-dev-shm-usage',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND',
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Puts the last thing logged or thrown in the title, in a form that HTML leaves as it is. */
const PRELUDE = `console.log = onerror = (text) => { document.title = encodeURIComponent(text); };`;

/** Runs `scripts` in order in a page made in `directory`, and returns what they last logged. */
export async function runInChromium(
  directory: string,
  scripts: readonly string[],
): Promise<string> {
  const tags = [PRELUDE, ...scripts].map((script, index) => {
    writeFileSync(join(directory, `${index}.js`), script);
    return `<script src="${index}.js"></script>`;
  });
  const page = join(directory, 'page.html');
  writeFileSync(page, `<!doctype html><meta charset="utf-8"><title></title>${tags.join('')}`);
  const profile = `--user-data-dir=${join(directory, 'profile')}`;
  const { stdout } = await run(
    [process.env.CHROMIUM ?? 'chromium', ...FLAGS, profile, '--dump-dom', pathToFileURL(page).href],
    { cwd: directory },
  );
  return decodeURIComponent(/<title>(.*)<\/title>/.exec(stdout)?.[1] ?? '');
}
