// Makes no call until the snapshot is restored.

const { startupSnapshot } = require('node:v8');
const check = require('./check.cjs');
const entries = require('./entries.cjs');

startupSnapshot.setDeserializeMainFunction(() => console.log(JSON.stringify(check(entries))));
