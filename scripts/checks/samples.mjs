// Type-checks each ts, tsx and js sample in the manual as a module of its own, against the built package.
// Arguments name other pages to check.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import MarkdownIt from 'markdown-it';
import ts from 'typescript';
import { root } from '../commands.mjs';

const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx', js: 'js', javascript: 'js', jsx: 'jsx' };

// The samples are never written out. They pose as files in the package that depends on all that they may import.
const pathOf = (name) => join(root, 'packages/integration', name).replaceAll('\\', '/');

const GLOBALS = {
  path: pathOf('sample-globals.d.ts'),
  text: `declare const queue: import('web-volley').RequestQueue;
    declare const loader: import('web-volley').ImageLoader;`,
};

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
  strict: true,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  skipLibCheck: true,
  noUncheckedSideEffectImports: true,
};

function samplesIn(page) {
  const tokens = new MarkdownIt().parse(readFileSync(resolve(root, page), 'utf8'), {});
  return tokens.flatMap(({ type, info, content, map }) => {
    const extension = type === 'fence' && EXTENSIONS[info.trim().split(/\s/)[0]];
    const [, file, project] = / file=(([\w-]+)\/\S+)/.exec(info) ?? [];
    // An application's own build checks its files, and the demo's test its own.
    if (!extension || project === 'demo' || (project && existsSync(pathOf(`apps/${project}`)))) return [];
    // `map` counts from 0, and starts at the fence.
    const firstLine = map[0] + 2;
    const path = pathOf(file ?? `${page.replace(/\W/g, '-')}-${firstLine}.${extension}`);
    return [{ path, text: content, page, firstLine }];
  });
}

function allPages() {
  const docs = readdirSync(join(root, 'docs'), { recursive: true });
  return ['README.md', ...docs.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`)];
}

const samples = (process.argv.length > 2 ? process.argv.slice(2) : allPages()).flatMap(samplesIn);
const files = new Map([GLOBALS, ...samples].map((file) => [file.path, file]));
const host = ts.createCompilerHost(OPTIONS);
host.readFile = (path) => files.get(path)?.text ?? ts.sys.readFile(path);
host.directoryExists = undefined;
host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);

const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], OPTIONS, host));
for (const { file, start, code, messageText } of diagnostics) {
  const { page = file?.fileName, firstLine = 1 } = files.get(file?.fileName) ?? {};
  const place = file ? `${page}:${firstLine + file.getLineAndCharacterOfPosition(start).line}: ` : '';
  console.error(`${place}TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}
console.log(`${samples.length} samples, ${diagnostics.length} errors`);
process.exitCode = diagnostics.length > 0 || samples.length === 0 ? 1 : 0;
