// Reads both sources below the public functions, which puts them in one process and includes the
// full case mappings.

import { describe, expect, test, vi } from 'vitest';
import { PAGE_LENGTH } from '../../lib/backend/character-data.ts';
import { icuNames } from '../../lib/backend/icu/names.ts';
import { icuProperties } from '../../lib/backend/icu/properties.ts';
import { icu } from '../../lib/backend/index.ts';
import { bundledNames } from '../../lib/backend/js/names.ts';
import { bundledProperties } from '../../lib/backend/js/properties.ts';
import { PROPERTY_TABLES } from '../../lib/data/generated/properties.ts';
import { UNICODE_VERSION } from '../../lib/data/generated/unicode-version.ts';
import { CODE_POINT_COUNT } from '../reference/ucd.ts';
import { agree } from '../support/agree.ts';
import { agreeOnEach } from '../support/code-points.ts';

// The bundler defines this for the addon's loader, which here runs from its source.
await vi.hoisted(async () => {
  vi.stubGlobal('PACKAGE_VERSION', (await import('../../package.json')).version);
});

/** A deep comparison of a million lists of scripts would take seconds. */
const flat = (value) => (Array.isArray(value) ? value.join() : value);

describe.runIf(icu?.unicodeVersion === UNICODE_VERSION)(
  'ICU and the bundled tables agree on all 1,114,112 code points',
  () => {
    test.each(Object.keys(PROPERTY_TABLES))('%s', (property) => {
      const [fromIcu, fromTables] = [icuProperties(icu)(property), bundledProperties(property)];
      let compared = 0;
      for (let start = 0; start < CODE_POINT_COUNT; start += PAGE_LENGTH) {
        const expected = fromIcu(start);
        const page = fromTables(start);
        for (let offset = 0; offset < page.length; offset++, compared++) {
          if (page[offset] === expected[offset]) continue;
          agree(flat(page[offset]), flat(expected[offset]), (start + offset).toString(16));
        }
      }
      expect(compared).toBe(1_114_112);
    });

    test.each(['name', 'correction'])('%s', (kind) => {
      agreeOnEach(bundledNames()[kind], icuNames(icu)[kind], new Array(CODE_POINT_COUNT).keys());
    });
  },
);
