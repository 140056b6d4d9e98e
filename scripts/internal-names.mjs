// Finds the members of the library's own classes and interfaces that nothing outside a bundle can know by name.
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { root } from './commands.mjs';

/** These are bundled apart, or describe what is stored or is sent to other tabs. */
const SHARES_ITS_NAMES = /\/(devtools|offline|storage)\/|\/(inspection|browser-cache)\.ts$/;

const read = (path) => readFileSync(path, 'utf8');
const wordsIn = (text) => text.match(/[\w$]+/g) ?? [];
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name).replaceAll('\\', '/'));

function visit(path, onNode) {
  const walk = (node) => void (onNode(node), node.forEachChild(walk));
  walk(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest));
}

/** `inputs` are the absolute paths of a bundle's files. */
export function internalNames(inputs) {
  const platform = dirname(createRequire(import.meta.url).resolve('typescript'));
  const outside = [
    ...filesIn(platform, /^lib\.(dom|es).*\.d\.ts$/),
    ...inputs.filter((path) => path.includes('node_modules')),
  ];
  const api = filesIn(join(root, 'api'), /\.md$/).map(read).join();
  const declared = new Set();
  const known = new Set(wordsIn(api));
  const know = (text) => wordsIn(text).forEach((word) => known.add(word));
  for (const path of outside) know(read(path).replace(/\/\*\*[^]*?\*\//g, ''));
  for (const path of ['core', 'image'].flatMap((name) =>
    filesIn(join(root, 'packages', name, 'src'), /\.ts$/),
  )) {
    const isShared = SHARES_ITS_NAMES.test(path);
    visit(path, (node) => {
      // A name in a string may be used as a key.
      if (ts.isStringLiteralLike(node) || (isShared && ts.isIdentifier(node))) know(node.text);
      if (!ts.isClassLike(node) && !ts.isInterfaceDeclaration(node)) return;
      // The browser calls some members of a public class, and an application's subclass adds names of its own.
      const isPublic = ts.isClassLike(node) && api.includes(`class ${node.name?.text}`);
      for (const { name } of node.members)
        if (name && ts.isIdentifier(name)) (isPublic ? known : declared).add(name.text);
    });
  }
  return [...declared].filter((name) => !known.has(name));
}
