import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const namesAfter = (pattern, text) => [...text.matchAll(pattern)].map(([, name]) => name);

/** The text of a module, with the methods of `LRUCache` that `used` does not lead to blanked out. */
function withoutUnused(text, used) {
  const file = ts.createSourceFile('index.js', text, ts.ScriptTarget.Latest, true);
  const { members } = file.statements.find(({ name }) => name?.text === 'LRUCache');
  const unused = new Set(members.filter((member) => member.body && member.name?.text));
  const keep = (member) => {
    unused.delete(member);
    reach(namesAfter(/this\.(#?\w+)/g, member.getText()));
  };
  const reach = (names) =>
    [...unused].forEach((each) => unused.has(each) && names.includes(each.name.text) && keep(each));
  members.filter((member) => !unused.has(member)).forEach(keep);
  reach(used);
  // The lines stay, for the source map.
  const blank = (all, { pos, end }) =>
    all.slice(0, pos) + all.slice(pos, end).replace(/./g, ' ') + all.slice(end);
  return [...unused].reduce(blank, text);
}

/**
 * Bundlers keep every method of a class, and lru-cache has many. No instance leaves the module that makes it, so
 * a method is never called if no module in `folder` that imports the class names it. Nor does anything expire if
 * none names `ttl`.
 */
export function trimLruCache(folder) {
  const modules = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => readFileSync(join(folder, path), 'utf8'))
    .filter((text) => text.includes("from 'lru-cache'"));
  const used = modules.flatMap((text) => namesAfter(/\.(\w+)/g, text));
  const expires = modules.some((text) => /\bttl\b/.test(text));
  const read = (path) => {
    const text = readFileSync(path.replace(/\.min\.js$/, '.js'), 'utf8').replace(
      /\/\/# sourceMappingURL=.*/,
      '',
    );
    return expires ? text : text.replaceAll('this.#initializeTTLTracking()', '');
  };
  return {
    name: 'trim-lru-cache',
    setup(build) {
      build.onLoad({ filter: /[\\/]lru-cache[\\/].*index\.min\.js$/ }, ({ path }) => ({
        contents: withoutUnused(read(path), used),
      }));
    },
  };
}
