import { setTimeout as sleep } from 'node:timers/promises';
import { withFolder } from '@web-volley/test-support/browsers';
import { compare, inTurns } from '../figures.js';
import { Link } from '../link.js';
import { gallery } from '../markup.js';
import { photoSet } from '../photos.js';
import { watchScreen } from '../screen.js';
import { startServer } from '../server.js';
import { VIEWPORT, withSession } from '../session.js';

const PEERS = ['<img>', '<img decoding=async>', '<img decoding=sync>'];
/** Long enough for either cache to have written what it put off. */
const STAY = 2000;

const countOf = ([width, height]) => (VIEWPORT.width / width) * (VIEWPORT.height / height);

/** Runs in the page, and resolves with the start of the clock once every box has loaded. */
async function show(html, count) {
  const start = html ? Date.now() : performance.timeOrigin;
  if (html) document.body.innerHTML = html;
  await globalThis.untilLoads(count);
  return start;
}

/**
 * Opens the page, and gives a function that fills it with photos and resolves with the start of the clock. With
 * `fromNavigation` that function opens the page too, so that the time includes loading the script.
 */
export async function prepareGrid({ page, idle }, { site, contender, box, form, fromNavigation }) {
  const { head, body } = gallery(contender, countOf(box), box, { origin: site.filesOrigin, form });
  site.html = fromNavigation ? head + body : head;
  const open = () => page.goto(`${site.origin}/page`, { timeout: 0 });
  if (!fromNavigation) await open().then(idle);
  return async () => {
    if (fromNavigation) await open();
    return page.evaluate(show, fromNavigation ? '' : body, countOf(box));
  };
}

function visit(settings, stay) {
  return withSession(settings, async (session) => {
    const screen = await watchScreen(session.page, settings.engine, settings.box);
    const start = await (await prepareGrid(session, settings))();
    let memory;
    const time = (await screen.fullAt(start, () => (memory = session.addedMemory()))) - start;
    if (stay) await sleep(STAY);
    return { time, memory };
  });
}

/** Photos fill the screen: on a first visit, and with `restart` again after a restart of the browser. */
export function grid(label, kind, { targets = {}, restart, http2, link: line, ...rest }) {
  const scene = { engine: 'chromium', box: [200, 150], ...rest };
  return async ({ runs, photos, contenders, mayRestart }) => {
    const link = line && new Link(line);
    const site = await startServer({ photos: await photoSet(photos, kind, countOf(scene.box)), link, http2 });
    const twice = restart && mayRestart;
    const results = await inTurns(contenders(...PEERS), runs, (contender) =>
      withFolder(async (userDataDir) => {
        const settings = { ...scene, site, contender, userDataDir };
        if (link) link.sent = 0;
        const { time: first, memory } = await visit(settings, twice || targets.sent);
        // The browser itself would load the wrapped pictures of a served page.
        const again = twice && (await visit({ ...settings, fromNavigation: !scene.form })).time;
        return { first, memory, again, sent: link?.sent / 1000 };
      }),
    );
    await site.close();
    compare(`${label}: first visit`, 'ms', results, 'first', targets.first);
    if (targets.sent) compare(`${label}: bytes sent`, 'kB', results, 'sent', targets.sent);
    compare(`${label}: memory`, 'MB', results, 'memory', targets.memory);
    if (twice) compare(`${label}: after a restart`, 'ms', results, 'again', targets.again);
  };
}
