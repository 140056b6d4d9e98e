// Fails if source files import each other in a circle. Imports of types count too.
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { root } from '../commands.mjs';

function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')));
}

const finished = new Set();
const circles = [];

function visit(file, path) {
  if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file]);
  else if (!finished.has(file)) for (const next of importsOf(file)) visit(next, [...path, file]);
  finished.add(file);
}

for (const name of ['core', 'image']) {
  const folder = join(root, 'packages', name, 'src');
  for (const file of readdirSync(folder, { recursive: true }))
    if (file.endsWith('.ts')) visit(join(folder, file), []);
}
for (const circle of circles) console.error(circle.map((file) => relative(root, file)).join('\n  imports '));
console.log(`${finished.size} files, ${circles.length} circles`);
process.exitCode = circles.length > 0 ? 1 : 0;
