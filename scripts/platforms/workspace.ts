import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { copyCheckout, pack } from '../../test/support/checkout.ts';
import { run } from '../../test/support/command.ts';
import { createConsumer } from '../../test/support/consumer.ts';
import { installTools } from '../../test/support/tools.ts';

/** Yields a line for each thing that it has shown to work, and throws at the first that does not. */
export type Platform = (workspace: Workspace) => AsyncIterable<string>;

/** The temporary directory of one run, and what the platforms share in it. */
export class Workspace {
  readonly #root: string;
  #tarball: Promise<string> | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  newDirectory(): string {
    return mkdtempSync(join(this.#root, 'part-'));
  }

  /** Installs one version of an npm package, and returns its directory. */
  async install(name: string, version: string): Promise<string> {
    return join(await installTools(this.newDirectory(), { [name]: version }), name);
  }

  /** Packs a copy of the checkout, with the compiler that `env` names. */
  async pack(env: Readonly<Record<string, string>>): Promise<string> {
    const directory = this.newDirectory();
    await copyCheckout(directory);
    return pack(directory, env);
  }

  /** The tarball as this machine packs it, with a prebuild for linux-x64. */
  tarball(): Promise<string> {
    this.#tarball ??= this.pack({});
    return this.#tarball;
  }

  /** A project that has installed `tarball` with scripts off. */
  async consumer(tarball?: string): Promise<string> {
    const cwd = createConsumer(this.newDirectory());
    await run(['npm', 'install', '--ignore-scripts', tarball ?? (await this.tarball())], { cwd });
    return cwd;
  }
}
