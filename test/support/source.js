// Import this first in a test that reads lib/ directly, below the public functions.

import manifest from '../../package.json' with { type: 'json' };

// The bundler defines this for the addon's loader, which here runs from its source.
globalThis.PACKAGE_VERSION = manifest.version;
