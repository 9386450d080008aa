import { spawnSync } from 'node:child_process';

/** Installs `packages`, such as `icu=78.3`, in the new directory `prefix`. */
export function installFromCondaForge(prefix: string, packages: readonly string[]): void {
  const flags = ['--quiet', '--yes', '--override-channels', '--channel', 'conda-forge'];
  const { error, status } = spawnSync(
    'micromamba',
    ['create', ...flags, '--prefix', prefix, ...packages],
    { stdio: 'inherit' },
  );
  const wanted = packages.join(' and ');
  if (error !== undefined) {
    throw new Error(`micromamba must be on PATH to install ${wanted}`, { cause: error });
  }
  if (status !== 0) throw new Error(`micromamba could not install ${wanted} from conda-forge`);
}
