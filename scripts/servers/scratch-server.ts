// A server that lives in a scratch folder, and listens only on a Unix socket there.

import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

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

/** Starts the server that `describe` sets up for a folder, and connects to it. */
export async function startServer<Client>(
  describe: (folder: string) => Launch<Client>,
): Promise<Server<Client>> {
  const folder = mkdtempSync(join(tmpdir(), 'icu-strings-'));
  let child: ChildProcess | undefined;
  const end = async (): Promise<void> => {
    // Its data is of no further use, so it need not shut down in good order. SIGQUIT tells
    // PostgreSQL so, which then ends its other processes too.
    if (child?.kill(refusesRoot ? 'SIGQUIT' : 'SIGKILL')) await once(child, 'exit');
    rmSync(folder, { recursive: true, force: true });
  };
  const { refusesRoot, initialize, serve, connect, disconnect } = describe(folder);
  try {
    const user = refusesRoot && process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
    if (user !== undefined) chownSync(folder, user.uid, user.gid);
    const options = { ...user, cwd: folder, stdio: 'pipe' } as const;
    if (initialize !== undefined) execFileSync(initialize[0], initialize.slice(1), options);
    child = spawn(serve[0], serve.slice(1), options);
    const client = await whenReady(child, connect);
    return { client, stop: () => disconnect(client).finally(end) };
  } catch (error) {
    await end();
    throw error;
  }
}
