import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { until } from '@web-volley/test-support/routes';
import { NEEDS_CHROMIUM, pageTests } from './demo-page.js';

const CAPTION = '#photos input';
const captionIn = ({ tab }) => tab.$eval(CAPTION, ({ value }) => value);
const showsAll = ({ tab }) =>
  tab.waitForFunction(() => document.querySelectorAll('network-image:state(loaded)').length === 4);

async function setOffline(page, offline) {
  await page.tab.click('#offline');
  const reaches = () =>
    fetch('/api/album').then(
      ({ ok }) => ok,
      () => false,
    );
  await until(async () => (await page.tab.evaluate(reaches)) !== offline);
}

describe('the album', NEEDS_CHROMIUM, () => {
  const { pageTest } = pageTests();

  pageTest(
    'is pinned, shown and edited offline across reloads, and followed in a second tab',
    async (first) => {
      const second = await first.another();
      await showsAll(second);
      const original = await captionIn(second);
      await first.tab.bringToFront();
      await showsAll(first);
      await first.tab.click('#pin');
      await first.tab.click('volley-inspector >>> #Offline-tab');
      await first.sees('volley-inspector >>> .pins li', /^album5 entries/);

      await setOffline(first, true);
      await first.tab.reload();
      await showsAll(first);
      await first.tab.click(CAPTION, { count: 3 });
      await first.tab.keyboard.type('<b>Home</b>\n');
      await first.sees('#note', /: 1$/);
      await first.tab.reload();
      await first.sees('#note', /: 1$/);
      assert.equal(await captionIn(first), '<b>Home</b>');
      await first.tab.click('volley-inspector >>> #Offline-tab');
      await first.sees('volley-inspector >>> .writes summary', /^PUT 0\/captionwaiting/);
      assert.deepEqual(await first.accessibilityViolations(), []);

      const askedAgain = second.tab.evaluate(async () => {
        const { queue } = (await import('/standalone.js')).getDefaultLoader();
        return new Promise((resolve) =>
          queue.addEventListener(
            'finish',
            ({ request }) => request.url === '/api/album' && request.source === 'network' && resolve(),
          ),
        );
      });
      await first.tab.waitForSelector('#offline:checked');
      await setOffline(first, false);
      await first.sees('#note', /: 0$/);
      await second.sees('#note', /: 0$/);
      await askedAgain;
      assert.notEqual(original, '<b>Home</b>');
      assert.equal(await captionIn(second), '<b>Home</b>');
      const [saved] = await (await fetch(new URL('/api/album', first.tab.url()))).json();
      assert.equal(saved.caption, '<b>Home</b>');
    },
    { path: 'album' },
  );

  pageTest(
    'does not show offline without its pin',
    async (page) => {
      await showsAll(page);
      await setOffline(page, true);
      await page.tab.reload();
      await page.tab.waitForFunction(
        () => document.querySelectorAll('network-image:state(failed)').length === 4,
      );
    },
    { path: 'album' },
  );
});
