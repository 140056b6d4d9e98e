import { buildCommonJs } from './build-commonjs.mjs';
import { buildCompanions } from './build-companions.mjs';
import { buildRootPackage } from './build-root-package.mjs';
import { buildLazyPair, buildStandalone } from './build-standalone.mjs';
import { run } from './commands.mjs';

run('tsc', ['-b']);
await Promise.all([buildStandalone(), buildLazyPair()]);
await buildCompanions();
await buildRootPackage();
await buildCommonJs();
