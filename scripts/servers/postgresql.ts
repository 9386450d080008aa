// PostgreSQL, through the driver pg.

import { loadExtra } from '../extras/load.ts';
import { install } from './programs.ts';
import { IS_ROOT, type Server, startServer } from './scratch-server.ts';

export interface PostgresqlClient {
  connect(): Promise<void>;
  query<Row>(sql: string, values?: readonly unknown[]): Promise<{ rows: Row[] }>;
  end(): Promise<void>;
}

interface Driver {
  Client: new (options: object) => PostgresqlClient;
}

/** The client is in an empty database with the builtin locale C.UTF-8, and with `citext`. */
export function startPostgresql(
  release: 'PostgreSQL 17' | 'PostgreSQL 18',
): Promise<Server<PostgresqlClient>> {
  const { Client } = loadExtra<Driver>('pg');
  return startServer((folder) => {
    // Root runs it as nobody, who may be unable to reach the checkout.
    const programs = `${IS_ROOT ? install(release, folder) : install(release)}/bin`;
    return {
      refusesRoot: true,
      signal: 'SIGQUIT',
      initialize: [
        `${programs}/initdb`,
        `--pgdata=${folder}/data`,
        '--username=postgres',
        '--auth=trust',
        '--no-sync',
        '--encoding=UTF8',
        '--locale=C',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
      ],
      serve: [
        `${programs}/postgres`,
        ...['-D', `${folder}/data`],
        `--unix-socket-directories=${folder}`,
        '--listen-addresses=',
        '--port=5432',
        '--fsync=off',
        '--work-mem=256MB',
      ],
      async connect() {
        const client = new Client({ host: folder, port: 5432, user: 'postgres' });
        await client.connect();
        await client.query('CREATE EXTENSION citext');
        return client;
      },
      disconnect: (client) => client.end(),
    };
  });
}
