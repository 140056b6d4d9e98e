// Builds the documentation site from a built checkout.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { SITE } from './folders.js';
import { installTools } from './install.js';

const USAGE = `Usage: npm run docs -- [--serve] [--base /path/]
  --serve  shows the site on this machine, at PORT or else on a free port
  --base   is the path under which the site will be hosted`;

function readArguments() {
  try {
    const { values } = parseArgs({ options: { serve: { type: 'boolean' }, base: { type: 'string' } } });
    const { serve, base = '/' } = values;
    if (!/^\/([\w.~-]+\/)*$/.test(base)) throw new Error(`--base is ${base}, which is not like /path/`);
    return { serve, base };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(1);
  }
}

const { serve, base } = readArguments();
const site = { folder: join(SITE, 'dist'), base };

installTools();
const { writeSite } = await import('./write-site.js');
await writeSite(site);
console.log(`The site is in ${site.folder}, ready for any static host to serve at ${base}`);

if (serve) {
  const { serveSite } = await import('./serve.js');
  const { url } = await serveSite(site, Number(process.env.PORT ?? 0));
  console.log(`Open ${url} to view it. Ctrl+C stops the server.`);
} else {
  console.log('To view it, run: npm run docs -- --serve');
}
