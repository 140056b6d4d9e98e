/* global customElements, setTimeout */
const { expect, test } = require('@jest/globals');
const { render, screen } = require('@testing-library/react');
const { createElement } = require('react');
const { NetworkImage: Element } = require('web-volley/lazy');
const { NetworkImage } = require('web-volley/react-image/lazy');

test('the lazy component renders the lazy element', async () => {
  render(createElement(NetworkImage, { src: '/a.jpg', alt: 'A barn', headers: { 'X-Team': 'a' } }));
  await new Promise((resolve) => setTimeout(resolve, 60));
  const img = screen.getByRole('img', { name: 'A barn' });
  expect(customElements.get('network-image')).toBe(Element);
  expect([img.getAttribute('src'), img.parentElement.headers]).toEqual(['/a.jpg', { 'X-Team': 'a' }]);
});
