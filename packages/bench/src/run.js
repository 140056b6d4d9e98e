import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { findBrowser } from '@web-volley/test-support/browsers';
import { PRODUCT, printHeader } from './figures.js';
import { FAR } from './link.js';
import { DEBIAN_PHOTOS } from './photos.js';
import { apiCall } from './scenarios/api-call.js';
import { LAZY, LAZYLOAD, fling } from './scenarios/fling.js';
import { grid } from './scenarios/grid.js';
import { growth } from './scenarios/growth.js';
import { json } from './scenarios/json.js';
import { longScroll } from './scenarios/long-scroll.js';
import { outbox, pins } from './scenarios/offline.js';
import { firefoxProfile, mainThread, profile } from './scenarios/profile.js';
import { scans } from './scenarios/scans.js';
import { thumbnails } from './scenarios/thumbnails.js';

const PHOTOS_12MP = { first: 0.5, memory: 0.33, again: 0.15 };
const FIREFOX = { engine: 'firefox', targets: { first: 1, memory: 1.15 }, restart: true };
const FIREFOX_WRAPPED = { ...FIREFOX, form: 'wrapped', targets: { first: 1.15, memory: 1.15 } };
const FLING = { peers: [LAZY, ...LAZYLOAD], targets: { lazy: 0.25, lazyLoad: 1, link: 1.2 } };

const SCENARIOS = {
  '12mp': grid('12 MP JPEG', '12mp', { targets: PHOTOS_12MP, restart: true }),
  '12mp-wrapped': grid('12 MP JPEG, wrapped', '12mp', {
    form: 'wrapped',
    targets: { first: 0.45, memory: 0.55, again: 0.15 },
    restart: true,
  }),
  '12mp-thumbnail': grid('12 MP JPEG, with `thumbnail`', '12mp', {
    form: 'thumbnail',
    targets: { first: 0.32, memory: 0.43, again: 0.06 },
    restart: true,
  }),
  '2mp': grid('2 MP JPEG', '2mp', { targets: { first: 1.25, again: 0.7 }, restart: true }),
  '1600px': grid('1600×1200 JPEG', '1600px', { targets: { first: 1.25 }, restart: true }),
  '400px': grid('400 px JPEG', '400px', { targets: { first: 1.3 }, restart: true }),
  '400px-wrapped': grid('400 px JPEG, wrapped', '400px', { form: 'wrapped', targets: { first: 1.6 } }),
  '400px-thread': mainThread('400 px JPEG', '400 px JPEGs', '<img>', 4.5),
  '400px-wrapped-thread': mainThread('400 px JPEG, wrapped', '400 px JPEGs, wrapped', '<img>', 6),
  '400px-eager': grid('400 px JPEG, wrapped and eager, from the navigation', '400px', {
    form: 'eager',
    fromNavigation: true,
    targets: { first: 1.1 },
  }),
  '400px-navigation': grid('400 px JPEG, from the navigation', '400px', { fromNavigation: true }),
  '400px-http2': grid('400 px JPEG over HTTP/2', '400px', {
    link: FAR,
    http2: true,
    targets: { first: 1.25 },
  }),
  'progressive-12mp': grid('12 progressive JPEGs of 12 MP', 'progressive-12mp', {
    box: [400, 300],
    link: { bitsPerSecond: 20e6, latency: 40 },
    targets: { first: 0.6, sent: 0.5 },
  }),
  fling: fling('Fling', '2mp', FLING),
  'fling-http2': fling('Fling over HTTP/2', '2mp', { peers: FLING.peers, http2: true }),
  'fling-progressive': fling('Fling on progressive files', 'progressive', { targets: { link: 0.6 } }),
  scans,
  thumbnails,
  json,
  downloads: mainThread('48 small downloads on a new queue', '48 small downloads', 'fetch', 1.8),
  'api-call': apiCall,
  webp: grid('2 MP WebP', 'webp', { restart: true }),
  png: grid('2 MP PNG', 'png', { restart: true }),
  progressive: grid('2 MP progressive JPEG', 'progressive', { restart: true }),
  ratio2: grid('2 MP JPEG at pixel ratio 2', '2mp', { pixelRatio: 2, restart: true }),
  'firefox-12mp': grid('12 MP JPEG in Firefox', '12mp', FIREFOX),
  'firefox-2mp': grid('2 MP JPEG in Firefox', '2mp', FIREFOX),
  'firefox-12mp-wrapped': grid('12 MP JPEG in Firefox, wrapped', '12mp', FIREFOX_WRAPPED),
  'firefox-2mp-wrapped': grid('2 MP JPEG in Firefox, wrapped', '2mp', FIREFOX_WRAPPED),
  'gpu-12mp': grid('12 MP JPEG on an emulated GPU', '12mp', { emulatedGpu: true }),
  'gpu-2mp': grid('2 MP JPEG on an emulated GPU', '2mp', { emulatedGpu: true }),
  growth,
  pins,
  outbox,
  'long-scroll': longScroll,
  profile,
  'firefox-profile': firefoxProfile,
};

const USAGE = `Usage: npm run bench -- [OPTIONS] [${Object.keys(SCENARIOS).join(' ')}]
  --runs N         How often each contender runs (3)
  --photos FOLDER  The photographs to encode
  --peer NAME      Run this peer in place of the usual ones; a path to a .js file is another build of standalone.js
  --only NAME      Run this contender alone, such as ${PRODUCT}
  --each           Print every peer, and not only the best
  --no-restart     Leave out the second visit`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    photos: { type: 'string', default: DEBIAN_PHOTOS },
    peer: { type: 'string', multiple: true },
    only: { type: 'string', multiple: true },
    each: { type: 'boolean' },
    'no-restart': { type: 'boolean' },
  },
});
if (!(values.runs >= 1) || positionals.some((name) => !(name in SCENARIOS))) {
  console.error(USAGE);
  process.exit(2);
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB. Medians of ${values.runs}, with their range.\n`,
);
const settings = {
  runs: Number(values.runs),
  photos: values.photos,
  mayRestart: !values['no-restart'],
  contenders: (...peers) => values.only ?? [PRODUCT, ...(values.peer ?? peers)],
};
printHeader();
for (const name of positionals.length > 0 ? positionals : Object.keys(SCENARIOS)) {
  if (name.startsWith('firefox') && !findBrowser('firefox'))
    console.log(`| ${name} | Firefox is not installed |`);
  else await SCENARIOS[name](settings);
}
