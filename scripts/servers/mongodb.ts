// MongoDB, through its own driver.

import { loadExtra } from '../extras/load.ts';
import { install } from './programs.ts';
import { type Server, startServer } from './scratch-server.ts';

interface MongoClient {
  connect(): Promise<MongoClient>;
  close(): Promise<void>;
}

interface Driver {
  MongoClient: new (url: string, options: object) => MongoClient;
}

export function startMongodb(): Promise<Server<MongoClient>> {
  const program = `${install('MongoDB')}/bin/mongod`;
  const { MongoClient } = loadExtra<Driver>('mongodb');
  return startServer((folder) => {
    const socket = `${folder}/mongodb.sock`;
    const url = `mongodb://${encodeURIComponent(socket)}`;
    return {
      // With a path as its only address, it opens no port.
      serve: [program, `--dbpath=${folder}`, `--bind_ip=${socket}`, `--unixSocketPrefix=${folder}`],
      connect: () => new MongoClient(url, { serverSelectionTimeoutMS: 500 }).connect(),
      disconnect: (client) => client.close(),
    };
  });
}
