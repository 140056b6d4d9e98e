import { screen } from '@testing-library/dom';
import { afterEach, expect, test, vi } from 'vitest';
import { FakeStack, ImageLoader, createRequestQueue, setDefaultLoader } from 'web-volley';
import 'web-volley/define';

const stack = new FakeStack(() => new Response(null, { status: 404 }));
setDefaultLoader(new ImageLoader(createRequestQueue({ stack })));

/** Long enough for frames, timers and observers, whose exceptions Vitest reports. */
const settle = () => new Promise((resolve) => setTimeout(resolve, 60));

async function show(markup) {
  document.body.innerHTML = markup;
  await settle();
  return document.querySelector('network-image');
}

afterEach(async () => {
  await show('');
  vi.restoreAllMocks();
});

test('the tag is found by its alt text, and reflects its attributes both ways', async () => {
  const element = await show(`<network-image src="/a.jpg" alt="A barn" width="80" height="60" fade
    default="/wait.svg" error="/broken.svg" preview="/tiny.jpg" thumbhash="1QcSHQRnh493V4dIh4eXh1h4kJUI"></network-image>`);
  expect(screen.getByAltText('A barn')).toBe(element);
  expect([element.src, element.width, element.fade]).toEqual(['/a.jpg', '80', true]);
  Object.assign(element, { src: '/b.jpg', cacheKey: 'b', fade: false });
  expect(['src', 'cache-key', 'fade'].map((name) => element.getAttribute(name))).toEqual([
    '/b.jpg',
    'b',
    null,
  ]);
  await settle();
});

test('a tag made by script can be moved, reloaded and removed', async () => {
  const element = Object.assign(document.createElement('network-image'), { src: '/a.jpg', loading: 'eager' });
  for (const step of [
    () => document.body.append(element),
    () => document.body.appendChild(document.createElement('p')).append(element),
    () => element.reload(),
    () => element.remove(),
  ]) {
    step();
    await settle();
  }
  expect(element.getAttribute('src')).toBe('/a.jpg');
});

for (const [form, around] of Object.entries({
  '<img>': (img) => img,
  '<picture>': (img) => `<picture><source media="(min-width: 1px)" srcset="/b.jpg">${img}</picture>`,
})) {
  for (const loading of ['lazy', 'eager']) {
    test(`a wrapped ${loading} ${form} is found once by role and by alt text, with its own attributes`, async () => {
      const markup = around(`<img src="/a.jpg" alt="A barn" width="80" height="60" loading="${loading}">`);
      await show(`<network-image default="/wait.svg">${markup}</network-image>`);
      const img = screen.getByRole('img', { name: 'A barn' });
      expect(screen.getByAltText('A barn')).toBe(img);
      expect([img.localName, ...['src', 'srcset', 'loading'].map((name) => img.getAttribute(name))]).toEqual([
        'img',
        '/a.jpg',
        null,
        loading,
      ]);
    });
  }
}
