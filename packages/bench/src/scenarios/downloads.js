import { gridStyle } from '../screen.js';
import { isBuild } from '../server.js';

/** Runs in the page. Each file is fetched, and then shown by an `<img>` on its own URL. */
async function downloadAll() {
  const send = globalThis.library?.createRequestQueue().fetch ?? fetch;
  const show = async (_, number) => {
    const image = document.body.appendChild(new Image());
    await (await send(`/photo/${number}`)).arrayBuffer();
    image.src = `/photo/${number}`;
    await image.decode();
  };
  await Promise.all(Array.from({ length: 48 }, show));
}

/** Loads the library, and gives the function that makes a queue and downloads through it. */
export async function prepareDownloads({ page, idle }, { site, contender }) {
  site.html = `${gridStyle([200, 150])}<body>`;
  await page.goto(`${site.origin}/page`);
  if (isBuild(contender))
    await page.evaluate(async () => void (globalThis.library = await import('/standalone.js')));
  await idle();
  return () => page.evaluate(downloadAll);
}
