// Installs the database servers of conda-forge that test/oracles needs, where they are missing.

import { installAll } from './servers/programs.ts';

installAll();
