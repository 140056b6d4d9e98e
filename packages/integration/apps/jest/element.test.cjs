/* global customElements, document, setTimeout */
const { expect, test } = require('@jest/globals');
const { screen } = require('@testing-library/dom');
const { NetworkImage } = require('web-volley');
require('web-volley/define');

/** Long enough for frames, timers and observers, whose exceptions jsdom reports. */
const settle = () => new Promise((resolve) => setTimeout(resolve, 60));

test('the tag is the class that is exported, and reflects its attributes both ways', async () => {
  expect(customElements.get('network-image')).toBe(NetworkImage);
  document.body.innerHTML = '<network-image src="/a.jpg" alt="A barn" width="80" fade></network-image>';
  await settle();
  const element = screen.getByAltText('A barn');
  expect([element.src, element.width, element.fade]).toEqual(['/a.jpg', '80', true]);
  element.cacheKey = 'b';
  expect(element.getAttribute('cache-key')).toBe('b');
});

test('a wrapped <img> is found by its role, with its own attributes', async () => {
  const img = '<img src="/a.jpg" alt="A barn" loading="lazy">';
  document.body.innerHTML = `<network-image thumbnail>${img}</network-image>`;
  await settle();
  expect(screen.getByRole('img', { name: 'A barn' }).outerHTML).toBe(img);
});
