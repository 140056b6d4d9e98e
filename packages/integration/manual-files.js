// The tests run the manual's own code. A sample that they need has `file=project/path` after its fence's language.
import { mkdir, readFile, readdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

const DOCS = join(import.meta.dirname, '../../docs');
const SAMPLE = /^```\w+ file=([\w-]+)\/(\S+)\n(.*?)^```$/gms;

/** Writes a project's samples into a folder, and resolves with their paths. */
export async function writeManualFiles(project, folder) {
  const paths = [];
  for (const page of (await readdir(DOCS, { recursive: true })).filter((name) => name.endsWith('.md'))) {
    for (const [, owner, name, code] of (await readFile(join(DOCS, page), 'utf8')).matchAll(SAMPLE)) {
      if (owner !== project) continue;
      const path = join(folder, name);
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, code);
      paths.push(path);
    }
  }
  return paths;
}
