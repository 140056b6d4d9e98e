import { readFile } from 'node:fs/promises';
import { transformSync } from 'esbuild';

/**
 * Lets the bundle be imported where there is no DOM. Lit's builds for Node are its browser builds with guards
 * around the DOM's globals. They also import a whole DOM shim, of which only a base class is ever used here.
 */
export const litWithoutDom = {
  name: 'lit-without-dom',
  setup(build) {
    build.onResolve({ filter: /^(lit-html|@lit\/reactive-element)$/ }, async ({ path, ...from }) => {
      const { kind, resolveDir, pluginData: isInner } = from;
      if (isInner) return undefined;
      const found = await build.resolve(path, { kind, resolveDir, pluginData: true });
      return { path: found.path.replace(/[\w-]+\.js$/, 'node/$&'), errors: found.errors };
    });
    build.onResolve({ filter: /^@lit-labs\/ssr-dom-shim$/ }, ({ path }) => ({ path, namespace: 'shim' }));
    build.onLoad({ filter: /./, namespace: 'shim' }, () => ({
      contents: 'export class HTMLElement {} export const customElements = undefined;',
    }));
  },
};

/** Minifies Lit's `css` templates that have no substitutions. Each keeps its count of lines, for the source map. */
export const compactCss = {
  name: 'compact-css',
  setup(build) {
    const compact = (template, text) => {
      const { code } = transformSync(text, { loader: 'css', minifyWhitespace: true });
      return `css\`${code.trim()}\`${text.replace(/[^\n]/g, '')}`;
    };
    build.onLoad({ filter: /[\\/]element[\\/].+\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(/(?<== )css`([^`$\\]*)`/g, compact),
      loader: 'ts',
    }));
  },
};
