// A server that lives in a scratch folder, and listens only on a Unix socket there.

import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

export const IS_ROOT = process.getuid?.() === 0;

const NOBODY = 65534;
const PATIENCE_MILLISECONDS = 60_000;

export interface Server<Client> {
  readonly client: Client;
  /** Closes the client, ends the server and removes its folder. */
  stop(): Promise<void>;
}

export interface Launch<Client> {
  /** PostgreSQL refuses to run as root. */
  readonly refusesRoot?: boolean;
  /** The command that prepares the folder, if the server needs one. */
  readonly initialize?: readonly string[];
  readonly serve: readonly string[];
  /** What ends it at once, with any processes of its own. Its data is of no further use. */
  readonly signal?: NodeJS.Signals;
  /** Tried until the server is ready. */
  connect(): Promise<Client>;
  disconnect(client: Client): Promise<void>;
}

const isRunning = (child: ChildProcess): boolean =>
  child.exitCode === null && child.signalCode === null;

async function whenReady<Client>(
  child: ChildProcess,
  connect: () => Promise<Client>,
): Promise<Client> {
  let log = '';
  for (const output of [child.stdout, child.stderr]) output?.on('data', (text) => (log += text));
  await once(child, 'spawn');
  for (const deadline = Date.now() + PATIENCE_MILLISECONDS; ; await setTimeout(100)) {
    try {
      return await connect();
    } catch (cause) {
      if (isRunning(child) && Date.now() < deadline) continue;
      throw new Error(`${child.spawnfile} did not start:\n${log}`, { cause });
    }
  }
}

/** Connects to the server that `launch` describes. If that fails, the server is ended. */
async function launchIn<Client>(folder: string, launch: Launch<Client>): Promise<Server<Client>> {
  const { refusesRoot, initialize, serve, connect, disconnect } = launch;
  const user = refusesRoot && IS_ROOT ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user !== undefined) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder, stdio: 'pipe' } as const;
  if (initialize !== undefined) execFileSync(initialize[0], initialize.slice(1), options);

  const child = spawn(serve[0], serve.slice(1), options);
  const end = async (): Promise<void> => {
    if (child.kill(launch.signal ?? 'SIGKILL')) await once(child, 'exit');
  };
  try {
    const client = await whenReady(child, connect);
    return { client, stop: () => disconnect(client).finally(end) };
  } catch (error) {
    await end();
    throw error;
  }
}

/** Starts the server that `describe` sets up for a new folder, and connects to it. */
export async function startServer<Client>(
  describe: (folder: string) => Launch<Client>,
): Promise<Server<Client>> {
  const folder = mkdtempSync(join(tmpdir(), 'icu-strings-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    const { client, stop } = await launchIn(folder, describe(folder));
    return { client, stop: () => stop().finally(remove) };
  } catch (error) {
    remove();
    throw error;
  }
}
