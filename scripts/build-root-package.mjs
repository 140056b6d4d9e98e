// `web-volley` is both packages' output side by side, importing each other by path, since neither is on a
// registry. Nothing is bundled, so every entry shares one copy of each class and tree shaking goes by module.
import { mkdir, readFile, readdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join, posix, sep } from 'node:path';
import { root } from './commands.mjs';

const ENTRIES = {
  '@web-volley/core': 'core/index.js',
  '@web-volley/core/internal': 'core/internal.js',
  '@web-volley/core/offline': 'core/offline/index.js',
  '@web-volley/core/scheduling': 'core/scheduling/index.js',
};

function pathFrom(file, target) {
  const path = posix.relative(posix.dirname(file), target);
  return path.startsWith('.') ? path : `./${path}`;
}

/** A specifier ends its line, so changing it moves nothing that a source map points at. */
function withRelativeImports(text, file) {
  return text.replace(/(?<=(?:from |import[ (])['"])@web-volley\/[^'"]+/g, (specifier) => {
    if (!ENTRIES[specifier]) throw new Error(`${file} imports ${specifier}, which the root package lacks`);
    return pathFrom(file, ENTRIES[specifier]);
  });
}

/** Keeps the two packages' sources apart in a debugger. Their text is inside the map. */
function withSourcesMoved(text, file, origin) {
  const map = JSON.parse(text);
  const move = (source) => pathFrom(`dist/${file}`, posix.join(posix.dirname(origin), source));
  return JSON.stringify({ ...map, sources: map.sources.map(move) });
}

async function write(file, text) {
  const path = join(root, 'dist', file);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text);
}

async function copy(origin, file, change) {
  await write(file, change(await readFile(join(root, origin), 'utf8'), file, origin));
}

async function copyPackage(name) {
  // Going by the sources leaves out what tsc once emitted for a file that has since gone.
  const sources = await readdir(join(root, 'packages', name, 'src'), { recursive: true });
  for (const source of sources.filter((path) => path.endsWith('.ts'))) {
    const stem = source.replaceAll(sep, '/').slice(0, -'.ts'.length);
    const [origin, file] = [`packages/${name}/dist/${stem}`, `${name}/${stem}`];
    await copy(`${origin}.js`, `${file}.js`, withRelativeImports);
    await copy(`${origin}.d.ts`, `${file}.d.ts`, withRelativeImports);
    await copy(`${origin}.js.map`, `${file}.js.map`, withSourcesMoved);
  }
}

export async function buildRootPackage() {
  await rm(join(root, 'dist'), { recursive: true, force: true });
  await Promise.all(['core', 'image'].map(copyPackage));
  // It has no source of its own.
  await copy('packages/image/dist/standalone-lazy.js', 'image/standalone-lazy.js', (text) => text);
  await copy('packages/image/dist/standalone-lazy.js.map', 'image/standalone-lazy.js.map', withSourcesMoved);
  const index = "export * from './core/index.js';\nexport * from './image/index.js';\n";
  await write('index.js', index);
  await write('index.d.ts', index);
  for (const file of await readdir(join(root, 'packages/image/typings'))) {
    await copy(`packages/image/typings/${file}`, `typings/${file}`, (text) =>
      text.replaceAll("'../dist/", "'../image/"),
    );
  }
  await copy('packages/image/tailwind.css', 'tailwind.css', (text) => text);
  await copy('packages/image/custom-elements.json', 'custom-elements.json', (text) =>
    text.replaceAll('"dist/', '"dist/image/'),
  );
}
