// Cloudflare's edge runtime, which has none of Node's modules and no `process`.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../test/support/command.ts';
import { readReport } from '../../test/support/consumer.ts';
import { expectBackend } from './expect.ts';
import type { Workspace } from './workspace.ts';

const CONFIG = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (services = [(name = "main", worker = (
    modules = [(name = "worker.mjs", esModule = embed "worker.mjs")],
    compatibilityDate = "2025-01-01",
  ))]);`;

export async function* workerd(workspace: Workspace): AsyncIterable<string> {
  const home = await workspace.install('@cloudflare/workerd-linux-64', '1.20261117.1');
  const esbuild = await workspace.install('@esbuild/linux-x64', '0.28.2');
  const cwd = await workspace.consumer();
  writeFileSync(join(cwd, 'config.capnp'), CONFIG);
  writeFileSync(join(cwd, 'entry.mjs'), `import './import.mjs'; export default { test() {} };`);

  const flags = ['--bundle', '--format=esm', '--conditions=workerd', '--outfile=worker.mjs'];
  await run([join(esbuild, 'bin/esbuild'), 'entry.mjs', ...flags], { cwd });
  const { stdout } = await run([join(home, 'bin/workerd'), 'test', 'config.capnp'], { cwd });
  yield expectBackend(readReport(stdout), { name: 'js', reason: /edge runtimes/ });
}
