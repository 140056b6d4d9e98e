/* global createRequestQueue */

/** Runs in the page. Counts the URLs that the queue's cache answers. */
export async function hits(url, count, options) {
  const { fetch } = createRequestQueue(options);
  const ask = (index) => fetch(`${url}?${index}`, { cache: 'only-if-cached' });
  const results = await Promise.allSettled(Array.from({ length: count }, (_, index) => ask(index)));
  return results.filter(({ status }) => status === 'fulfilled').length;
}

/** `scene` runs in the page, and reloads it. */
export async function acrossReload(page, scene, ...parameters) {
  await Promise.all([page.waitForNavigation(), page.evaluate(scene, ...parameters)]);
  await page.evaluate(async () => void Object.assign(globalThis, await import('/web-volley.js')));
}
