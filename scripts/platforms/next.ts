// A Next.js application, built with `output: 'standalone'` and run away from its project.

import { equal } from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { run } from '../../test/support/command.ts';
import { allCalls, readReport } from '../../test/support/consumer.ts';
import { type Expected, expectBackend, NODES_ICU } from './expect.ts';
import type { Workspace } from './workspace.ts';

const PACKAGES = ['next@16.5.2', 'react@19.3.1', 'react-dom@19.3.1', 'iconv-lite@0.7.3'];
const HOST = '127.0.0.1';
const env = { NEXT_TELEMETRY_DISABLED: '1' };

const ENTRIES = {
  import: `import * as entries from '../../entries.mjs';`,
  require: `const entries = require('../../entries.cjs');`,
};

const ROUTE = `
  import check from '../../check.cjs';
  export const dynamic = 'force-dynamic';
  export const GET = ({ url }) =>
    Response.json(url.includes('?euro') ? [...entries.python.encode('€', 'cp1252')] : check(entries));`;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts the server in `cwd`, and returns its answer for each path. */
async function answersOf(cwd: string, paths: readonly string[]): Promise<string[]> {
  const port = await freePort();
  const server = spawn(process.execPath, ['server.js'], {
    cwd,
    env: { ...env, HOSTNAME: HOST, PORT: String(port) },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    for await (const output of server.stdout.iterator({ destroyOnReturn: false })) {
      if (String(output).includes('Ready')) break;
    }
    const get = async (path: string): Promise<string> =>
      (await fetch(`http://${HOST}:${port}/${path}`)).text();
    return await Promise.all(paths.map(get));
  } finally {
    server.kill('SIGKILL');
  }
}

/** Turbopack refuses JSON with a lone surrogate, so the calls go into the script as a string. */
function inlineCalls(cwd: string): void {
  const script = join(cwd, 'check.cjs');
  const calls = `JSON.parse(${JSON.stringify(JSON.stringify(allCalls()))})`;
  writeFileSync(
    script,
    readFileSync(script, 'utf8').replace("require('./calls.json')", () => calls),
  );
}

/** Builds an application with one route, moves it, and removes its project. */
async function deploy(
  workspace: Workspace,
  bundler: string,
  entries: string,
  settings: object,
): Promise<string> {
  const cwd = await workspace.consumer();
  await run(['npm', 'install', '--ignore-scripts', '--prefer-offline', ...PACKAGES], { cwd });
  inlineCalls(cwd);
  mkdirSync(join(cwd, 'app/calls'), { recursive: true });
  writeFileSync(join(cwd, 'app/calls/route.js'), entries + ROUTE);
  const config = JSON.stringify({ output: 'standalone', ...settings });
  writeFileSync(join(cwd, 'next.config.js'), `module.exports = ${config};`);
  const build = [process.execPath, 'node_modules/next/dist/bin/next', 'build', `--${bundler}`];
  const { stdout, stderr } = await run(build, { cwd, env });
  equal(/icu-strings/.test(stdout + stderr), false, `the build warns:\n${stdout}${stderr}`);

  const moved = join(workspace.newDirectory(), 'standalone');
  renameSync(join(cwd, '.next/standalone'), moved);
  rmSync(cwd, { recursive: true });
  return moved;
}

const BUNDLED: Expected = { name: 'js', reason: /serverExternalPackages/ };

export async function* next(workspace: Workspace): AsyncIterable<string> {
  for (const bundler of ['turbopack', 'webpack']) {
    for (const [load, entries] of Object.entries(ENTRIES)) {
      const settings = { serverExternalPackages: ['icu-strings'] };
      const external = await deploy(workspace, bundler, entries, settings);
      const [report, euro] = await answersOf(external, ['calls', 'calls?euro']);
      equal(euro, '[128]');
      yield `${bundler}, ${load}, external: ${expectBackend(readReport(report), NODES_ICU)}`;
    }
    const bundled = await deploy(workspace, bundler, ENTRIES.import, {});
    const [report] = await answersOf(bundled, ['calls']);
    yield `${bundler}, with no setting: ${expectBackend(readReport(report), BUNDLED)}`;
  }
}
