import { buildDevtools } from './build-devtools.mjs';
import { buildRootPackage } from './build-root-package.mjs';
import { buildStandalone } from './build-standalone.mjs';
import { run } from './commands.mjs';

run('tsc', ['-b']);
await buildStandalone();
await buildDevtools();
await buildRootPackage();
