// MySQL and MariaDB, through the driver mysql2.

import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import { loadExtra } from '../extras/load.ts';
import { install, MARIADB } from './programs.ts';
import { type Server, startServer } from './scratch-server.ts';

export interface MysqlClient {
  query<Row>(sql: string, values?: readonly unknown[]): Promise<[Row[]]>;
  end(): Promise<void>;
}

interface Driver {
  createConnection(options: object): Promise<MysqlClient>;
}

export type MysqlRelease = 'MySQL 8' | 'MySQL 9' | 'MariaDB';

function programOf(release: MysqlRelease): string {
  if (release !== 'MariaDB') return `${install(release)}/bin/mysqld`;
  if (existsSync(MARIADB)) return MARIADB;
  throw new Error(`${MARIADB} is missing: install Debian's mariadb-server-core`);
}

/** The client is in an empty database, whose collation is the server's default for utf8mb4. */
export function startMysql(release: MysqlRelease): Promise<Server<MysqlClient>> {
  const program = programOf(release);
  const driver = loadExtra<Driver>('mysql2/promise');
  return startServer((folder) => {
    const socketPath = `${folder}/socket`;
    const command = [
      program,
      '--no-defaults',
      `--user=${userInfo().username}`,
      `--datadir=${folder}`,
      `--tmpdir=${folder}`,
      '--innodb-flush-log-at-trx-commit=0',
      '--skip-log-bin',
    ];
    const serve = [...command, '--skip-networking', `--socket=${socketPath}`];
    return {
      // MariaDB can do without the tables of its accounts. MySQL's X protocol has a port of its own.
      ...(release === 'MariaDB'
        ? { serve: [...serve, '--skip-grant-tables'] }
        : { initialize: [...command, '--initialize-insecure'], serve: [...serve, '--mysqlx=OFF'] }),
      async connect() {
        const client = await driver.createConnection({ socketPath, user: 'root' });
        await client.query('CREATE DATABASE scratch CHARACTER SET utf8mb4');
        await client.query('USE scratch');
        return client;
      },
      disconnect: (client) => client.end(),
    };
  });
}
