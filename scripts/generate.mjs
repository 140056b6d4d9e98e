// Writes the files that are derived from a build and checked in. With --check, it only compares them.
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { buildRootPackage } from './build-root-package.mjs';
import { root, succeeds } from './commands.mjs';
import { apiReport } from './generators/api-report.mjs';
import { declareElement, manifestFor } from './generators/manifest.mjs';
import { TYPINGS, emptyModule } from './generators/typings.mjs';

const checking = process.argv.includes('--check');

async function update(file, text) {
  const filepath = join(root, file);
  const wanted = file.endsWith('.md')
    ? text
    : await format(text, { ...(await resolveConfig(filepath)), filepath });
  if (wanted === (await readFile(filepath, 'utf8').catch(() => undefined))) return;
  if (!checking) return writeFile(filepath, wanted);
  succeeds('diff', ['-u', file, '-'], { input: wanted, stdio: ['pipe', 'inherit', 'inherit'] });
  console.error(`${file} is out of date. If the change is meant, run \`npm run generate\` and commit it.`);
  process.exitCode = 1;
}

const element = await declareElement();
await update('packages/image/custom-elements.json', JSON.stringify(manifestFor(element), null, 2));
for (const [framework, typingsFor] of Object.entries(TYPINGS)) {
  await update(`packages/image/typings/${framework}.d.ts`, typingsFor(element));
  await update(`packages/image/typings/${framework}.js`, emptyModule);
}
// The root package holds copies of those.
if (!checking) await buildRootPackage();
await update('api/web-volley.api.md', await apiReport('dist/index.d.ts'));
await update('api/core.api.md', await apiReport('dist/core/index.d.ts'));
await update('api/offline.api.md', await apiReport('dist/core/offline/index.d.ts'));
await update('api/react-image.api.md', await apiReport('dist/image/react-image.d.ts'));
await update('api/lazy.api.md', await apiReport('dist/image/lazy.d.ts'));
await update('api/devtools.api.md', await apiReport('dist/image/devtools.d.ts'));
