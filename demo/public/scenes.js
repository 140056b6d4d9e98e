// Each scene sets itself up, so that it is one click from any other. `stage` is what main.js gives it.
import { loader as signedIn } from './examples/token.js';
import { setConditions } from './server-api.js';

const GLANCE = 2200;
const QUIET = 600;
const OUTAGE = 2500;
/** By link speed: how long the first screen takes to be partly there. */
const DROP_AFTER = { slow: 4500, medium: 900, fast: 200, unlimited: 0 };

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
    stage.say('A first visit, with no speed limit, fills both sides’ caches. Then the page loads again.');
    const visit = await stage.firstVisit({ hurry: true });
    // Each side also loads some way below the view, and would have that to finish at the second visit.
    do await stage.wait(QUIET);
    while (!stage.comparison.isSettled || stage.loader.queue.size > 0 || stage.comparison.quietFor < QUIET);
    // Thumbnails are written when the page is idle, or at the end of a prefetch.
    await stage.after(stage.loader.prefetch([]));
    location.replace(`/?visit=${visit}&files=${stage.files}`);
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
      'These need an Authorization header, which an <img> cannot send. The left renews its token as it expires.',
    );
    await stage.firstVisit({ loader: signedIn, folder: 'private' });
  },
};

/** The rest of the second scene, in the new page. */
export async function returnVisit(stage, visit) {
  stage.say(
    'A second visit. The left reads small thumbnails. The right reads whole files, and its time omits decoding.',
  );
  await stage.visit(visit);
}
