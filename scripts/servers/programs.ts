// The database servers that the collations are read from and compared with.

import { join, resolve } from 'node:path';
import { installFromCondaForge } from '../extras/conda-forge.ts';
import { installUnlessCurrent } from '../extras/stamp.ts';

/** The oldest and the newest release that docs/collation.md names. SQLite comes inside Node. */
const PACKAGES = {
  'MySQL 8': 'mysql-server=8.0.33',
  'MySQL 9': 'mysql-server=9.6.0',
  'PostgreSQL 17': 'postgresql=17.10',
  'PostgreSQL 18': 'postgresql=18.6',
  MongoDB: 'mongodb=8.3.7',
  SQLite: 'nodejs=22.13.0',
};

export type Release = keyof typeof PACKAGES;

/** Debian's `mariadb-server-core` puts it here. */
export const MARIADB = '/usr/sbin/mariadbd';

const ROOT = resolve(import.meta.dirname, '../../build-servers');

/** The directory of a release, which is installed from conda-forge first if it is missing. */
export function install(release: Release, root = ROOT): string {
  const pin = PACKAGES[release];
  const prefix = join(root, pin.replace('=', '-'));
  installUnlessCurrent(prefix, pin, () => installFromCondaForge(prefix, [pin]));
  return prefix;
}

export function installAll(): void {
  for (const release of Object.keys(PACKAGES)) install(release as Release);
}
