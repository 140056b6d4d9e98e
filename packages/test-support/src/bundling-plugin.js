import { join } from 'node:path';
import { build } from 'esbuild';

/** The integration tests load the built package, as a page would. */
const ON_SOURCES = /^\/packages\/(core|image)\/test\/.*\.test\.js$/;

/**
 * Serves a test file in one piece with all that it imports, which spares it some 250 requests. Watching needs to see
 * those, so it goes without.
 */
export function bundlingPlugin(conditions) {
  let config;
  return {
    name: 'bundling',
    serverStart: (server) => void ({ config } = server),
    async serve({ path }) {
      if (config.watch || !ON_SOURCES.test(path)) return undefined;
      const { outputFiles } = await build({
        entryPoints: [join(config.rootDir, path)],
        outfile: join(config.rootDir, path),
        allowOverwrite: true,
        write: false,
        bundle: true,
        // Every module runs, as it would unbundled.
        ignoreAnnotations: true,
        format: 'esm',
        target: 'es2022',
        sourcemap: 'inline',
        sourcesContent: false,
        conditions,
        external: ['@web/test-runner-commands'],
      });
      return outputFiles[0].text;
    },
  };
}
