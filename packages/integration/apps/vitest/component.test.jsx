import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { NetworkImage } from 'web-volley/react-image';

const settle = () => new Promise((resolve) => setTimeout(resolve, 60));
afterEach(cleanup);

test('the component is found by role and by alt text, and follows its props', async () => {
  const ref = createRef();
  const { rerender } = render(<NetworkImage ref={ref} src="/a.jpg" alt="A barn" error="/broken.svg" fade />);
  await settle();
  const img = screen.getByRole('img', { name: 'A barn' });
  expect([screen.getByAltText('A barn'), ref.current]).toEqual([img, img]);
  rerender(<NetworkImage src="/b.jpg" alt="A barn" headers={{ 'X-Team': 'a' }} />);
  await settle();
  expect(img.getAttribute('src')).toBe('/b.jpg');
});

test('as for an <img>, its handlers hear what a test fires and nothing else', async () => {
  const [onLoad, onError] = [vi.fn(), vi.fn()];
  render(<NetworkImage src="/a.jpg" alt="A barn" onLoad={onLoad} onError={onError} />);
  await settle();
  fireEvent.load(screen.getByRole('img'));
  fireEvent.error(screen.getByRole('img'));
  await settle();
  expect([onLoad.mock.calls.length, onError.mock.calls.length]).toEqual([1, 1]);
});
