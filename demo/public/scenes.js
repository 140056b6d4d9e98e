// Each scene sets itself up, so that it is one click from any other. `stage` is what main.js gives it.
import { loader as signedIn } from './examples/token.js';
import { describeCosts, savingsOf } from './gallery/savings.js';
import { setConditions } from './server-api.js';

const GLANCE = 2200;
const QUIET = 600;
const OUTAGE = 2500;
/** By link speed: how long the first screen takes to be partly there. */
const DROP_AFTER = { slow: 4500, medium: 900, fast: 200, unlimited: 0 };

const isOver = ({ comparison, loader }) =>
  comparison.isSettled && loader.queue.size === 0 && comparison.quietFor >= QUIET;

export const SCENES = {
  async fling(stage) {
    stage.say('The same photos over the same link, on both sides. Here comes a fling…');
    await stage.firstVisit();
    await stage.wait(GLANCE);
    stage.say(
      'The left cancels what has scrolled away. The right is still fetching the photos that you passed.',
    );
    stage.comparison.fling();
  },

  async second(stage) {
    const { comparison, loader } = stage;
    stage.say('A first visit fills both sides’ caches. Then the page loads again.');
    const visit = await stage.firstVisit();
    await stage.until(() => comparison.isSettled);
    // The screens have been timed. Each side also loads some way below the view, which need not be waited for.
    await stage.after(setConditions({ hurry: true }));
    await stage.wait(QUIET);
    await stage.until(() => isOver(stage));
    // Thumbnails are written when the page is idle, or at the end of a prefetch.
    await stage.after(loader.prefetch([]));
    const { files, markup } = stage;
    const { scores } = comparison;
    const isMeasured = Object.values(scores).every(({ state }) => state === 'full');
    const first = JSON.stringify(isMeasured ? scores : null);
    location.replace(`/?${new URLSearchParams({ visit, files, markup, first })}`);
  },

  async dropped(stage) {
    stage.say('The photos begin to arrive…');
    await stage.firstVisit();
    await stage.wait(DROP_AFTER[stage.speed]);
    stage.say('The connection drops, as in a tunnel.');
    await stage.after(setConditions({ offline: true }));
    await stage.wait(OUTAGE);
    await stage.after(setConditions({ offline: false }));
    stage.say(
      'The connection dropped and came back. The left carries on. An <img> that has failed stays broken.',
    );
  },

  async token(stage) {
    stage.say(
      'These need an Authorization header, which an <img> cannot send. The left also renews its token.',
    );
    await stage.firstVisit({ loader: signedIn, folder: 'private' });
  },
};

/** The rest of the second scene, in the new page. `first` has the first visit's scores, if it filled both screens. */
export async function returnVisit(stage, visit, first) {
  const { comparison } = stage;
  const how = 'It reads thumbnails; the right must still decode whole files.';
  stage.say('A second visit…');
  await stage.visit(visit);
  comparison.compareWith(first);
  await stage.until(() => isOver(stage));
  const { volley } = comparison.scores;
  const saved =
    comparison.isSecondVisit && volley.state === 'full' && describeCosts(savingsOf(first.volley, volley));
  stage.say(
    saved
      ? `The left saved ${saved}, compared with its first visit. ${how}`
      : 'A second visit. Each side shows what its cache has kept.',
  );
}
