import { readFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { findBrowser } from '@web-volley/test-support/browsers';
import { printHeader, printRow } from './figures.js';
import { DEBIAN_PHOTOS } from './photos.js';
import { apiCall } from './scenarios/api-call.js';
import { fling } from './scenarios/fling.js';
import { grid } from './scenarios/grid.js';
import { growth } from './scenarios/growth.js';
import { json } from './scenarios/json.js';
import { longScroll } from './scenarios/long-scroll.js';
import { profile } from './scenarios/profile.js';
import { STANDALONE } from './server.js';

function size() {
  const gzipped = gzipSync(readFileSync(STANDALONE), { level: 9 }).length / 1000;
  printRow('`standalone.js`, gzipped', 'kB', { median: gzipped }, 'the budget', { median: 35 }, 1);
}

const SCENARIOS = {
  '12mp': grid('12 MP JPEG', '12mp', { targets: { first: 0.5, memory: 0.33, again: 0.15 } }),
  '2mp': grid('2 MP JPEG', '2mp', { targets: { first: 1.25, again: 0.7 } }),
  '400px': grid('400 px JPEG', '400px', { targets: { first: 1.25 } }),
  fling,
  json,
  'api-call': apiCall,
  size,
  webp: grid('2 MP WebP', 'webp'),
  png: grid('2 MP PNG', 'png'),
  progressive: grid('2 MP progressive JPEG', 'progressive'),
  ratio2: grid('2 MP JPEG at pixel ratio 2', '2mp', { pixelRatio: 2 }),
  'firefox-12mp': grid('12 MP JPEG in Firefox', '12mp', { engine: 'firefox' }),
  'firefox-2mp': grid('2 MP JPEG in Firefox', '2mp', { engine: 'firefox' }),
  growth,
  'long-scroll': longScroll,
  profile,
};

const USAGE = `Usage: npm run bench -- [--runs 3] [--photos FOLDER] [--peer NAME] [${Object.keys(SCENARIOS).join(' ')}]`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    photos: { type: 'string', default: DEBIAN_PHOTOS },
    peer: { type: 'string', multiple: true },
  },
});
if (!(values.runs >= 1) || positionals.some((name) => !(name in SCENARIOS))) {
  console.error(USAGE);
  process.exit(2);
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB. Medians of ${values.runs}, with their range.\n`,
);
printHeader();
for (const name of positionals.length > 0 ? positionals : Object.keys(SCENARIOS)) {
  if (name.startsWith('firefox') && !findBrowser('firefox'))
    console.log(`| ${name} | Firefox is not installed |`);
  else await SCENARIOS[name]({ runs: Number(values.runs), photos: values.photos, only: values.peer });
}
