import { queue } from './queue.js';
import { connectControls } from './controls.js';
import './examples/stale-json.js';
import './examples/stand-ins.js';
import { queue as tokenQueue } from './examples/token.js';
import { Comparison } from './gallery/comparison.js';
import { showListings } from './listings.js';
import { getAlbum, watchReports } from './server-api.js';
import { showCondition, showServerLost } from './status.js';
import { Waterfall } from './waterfall/waterfall.js';

const waterfall = new Waterfall(document.querySelector('#waterfall'), [queue, tokenQueue]);
// This example loads its photo as soon as it runs, which would take a slot from one gallery's first screen.
new IntersectionObserver(async (entries) => {
  if (entries.some(({ isIntersecting }) => isIntersecting)) await import('./examples/canvas.js');
}).observe(document.querySelector('[data-example=canvas]'));

const album = await getAlbum();
const comparison = new Comparison(album);
const controls = connectControls(document.querySelector('#controls'), comparison, waterfall);

await comparison.start();
watchReports((report) => {
  controls.show(report.conditions);
  comparison.showTraffic(report.traffic);
  showCondition(album, report);
}, showServerLost);
await Promise.all([...document.querySelectorAll('[data-example]')].map(showListings));
