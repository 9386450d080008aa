// Fails in many awkward ways, each of which prints the token of its environment in some form.

import assert from 'node:assert';
import { execFileSync, execSync } from 'node:child_process';
import { createCipheriv, createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { validateHeaderName } from 'node:http';
import { format, inspect } from 'node:util';
import pino from 'pino';

const { API_TOKEN: token, DATABASE_URL: url, PRIVATE_KEY: key } = process.env;
const bytes = Buffer.from(`token=${token}`);
const logger = pino({}, pino.destination({ sync: true }));

const failures = [
  () => readFileSync(token),
  () => new URL(url.replace('5432', 'port')),
  () => JSON.parse(`{"token": ${token}}`),
  () => Buffer.alloc(token),
  () => BigInt(token),
  () => new RegExp(`(${token}`),
  () => validateHeaderName(`Bearer ${token}`),
  () => createCipheriv('aes-256-gcm', 'k', 'i').update('x', token),
  () => createPrivateKey({ key, format: token }),
  () => assert.strictEqual(token, `${token}x`),
  () => assert.deepStrictEqual({ token }, { token: 1 }),
  () => assert.deepStrictEqual(bytes, Buffer.from('token=')),
  () => assert.deepStrictEqual([...bytes], []),
  () => execSync(`echo ${token} >&2; exit 1`, { stdio: 'pipe' }),
  () => execFileSync('sh', ['-xc', ': "$DATABASE_URL" "$PRIVATE_KEY"; false'], { stdio: 'pipe' }),
];
for (const fail of failures) {
  try {
    fail();
  } catch (error) {
    console.error(error);
    logger.error(error);
  }
}

console.log(bytes, new Uint8Array(bytes), bytes.toJSON(), new Uint8Array(bytes).buffer);
console.log(inspect(new Uint8Array(bytes), { colors: true }));
console.log(inspect({ token }, { maxStringLength: 24 }), format('%j %o', bytes, process.env));
console.log(new URL(url), key.replaceAll('\\n', '\n'));
console.table([{ token }]);
logger.info({ body: bytes, authorization: `Basic ${btoa(`ann:${token}`)}`, key }, 'request');
for (const tool of ['od -An -tx1', 'od -An -tu1', 'base64']) {
  execSync(tool, { input: bytes, stdio: ['pipe', 'inherit', 'inherit'] });
}
throw Object.assign(new Error(`cannot reach ${url}`), { request: bytes });
