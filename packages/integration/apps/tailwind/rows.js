import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { NetworkImage } from 'web-volley/react-image';

/** Each is a parent's classes, which style its children, and those of its three images. */
const ROWS = [
  ['flex space-x-4', 'size-10'],
  ['flex space-x-4', 'size-10 ml-2'],
  ['flex space-x-4', 'size-10 mr-1'],
  ['flex -space-x-2', 'size-10 rounded-full ring-2'],
  ['flex flex-row-reverse space-x-4 space-x-reverse', 'size-10'],
  ['flex [direction:rtl] space-x-4', 'size-10'],
  ['flex flex-col space-y-2 md:flex-row md:space-y-0 md:space-x-8', 'size-10'],
  ['space-x-4', 'inline size-10'],
  ['space-y-4', 'w-24'],
  ['space-y-4', 'mx-auto w-24'],
  ['flex gap-4', 'size-10'],
  ['flex divide-x-4', 'size-10'],
  ['flex divide-x-4 divide-dashed divide-blue-500', 'h-10 w-auto'],
  ['divide-y-8 divide-blue-500', 'w-24'],
  ['divide-y-8 divide-blue-500', 'w-24 border-2 border-green-500'],
  ['space-y-4 divide-y-2', 'w-24 text-green-500'],
];

const FORMS = {
  img: (props) => createElement('img', props),
  component: (props) => createElement(NetworkImage, props),
  wrapped: (props) => createElement('network-image', null, createElement('img', props)),
  tag: (props) => createElement('network-image', props),
};

function describe(image) {
  const { x, y, width, height } = image.getBoundingClientRect();
  const { borderWidth, borderStyle, borderColor } = getComputedStyle(image);
  return [...[x, y, width, height].map(Math.round), borderWidth, borderStyle, borderColor].join(' ');
}

/** Resolves with the box and the border of each image in each row, in one form. */
globalThis.measure = async (form) => {
  const rows = ROWS.map(([parent, className], key) => {
    const props = { className, src: '/fixtures/red-400x300.png', alt: '', loading: 'eager' };
    const images = [1, 2, 3].map(() => FORMS[form](props));
    return createElement('div', { key, className: `${parent} fixed w-150` }, ...images);
  });
  const main = document.createElement('main');
  document.body.replaceChildren(main);
  flushSync(() => createRoot(main).render(rows));
  await Promise.all([...main.querySelectorAll('[alt]')].map((image) => image.decode()));
  // The element corrects its box in the frames after it has measured it.
  await new Promise((resolve) => setTimeout(resolve, 400));
  return Object.fromEntries(
    ROWS.map((row, index) => [
      row.join(' > '),
      [...main.children[index].querySelectorAll('[alt]')].map(describe),
    ]),
  );
};
