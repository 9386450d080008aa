const { writeFileSync } = require('node:fs');
const check = require('./check.cjs');

test('the package answers inside the sandbox of Jest', () => {
  const report = check(require('./entries.cjs'));
  writeFileSync('jest-report.json', JSON.stringify(report));
  expect(report.wrong).toEqual([]);
});
