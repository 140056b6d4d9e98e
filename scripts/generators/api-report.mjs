import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { root } from '../commands.mjs';

function configFor(entry, folder) {
  const path = join(root, entry);
  const compilerOptions = { module: 'NodeNext', lib: ['ES2023', 'DOM'], types: [], strict: true };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: path,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [path] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: join(folder, 'temporary'),
        // A base class or an option's type is part of the API even when it has no exported name.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  });
}

/** API Extractor's report on a declaration file of the built root package. */
export async function apiReport(entry) {
  const folder = await mkdtemp(join(tmpdir(), 'web-volley-api-'));
  try {
    const { succeeded } = Extractor.invoke(configFor(entry, folder), {
      localBuild: true,
      messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
    });
    if (!succeeded) throw new Error(`API Extractor failed on ${entry}`);
    return await readFile(join(folder, 'report.api.md'), 'utf8');
  } finally {
    await rm(folder, { recursive: true });
  }
}
