// For node.ts. Vitest itself needs a newer Node, and forks its workers on the older one.

export { default } from '../../vitest.config.js';

process.execPath = process.env.OLDER_NODE;
// The tests require the ES modules of the Unicode packages.
process.env.NODE_OPTIONS = '--experimental-require-module --no-warnings';
