import { buildCompanions } from './build-companions.mjs';
import { buildRootPackage } from './build-root-package.mjs';
import { buildStandalone } from './build-standalone.mjs';
import { run } from './commands.mjs';

run('tsc', ['-b']);
await buildStandalone();
await buildCompanions();
await buildRootPackage();
