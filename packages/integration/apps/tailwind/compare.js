import 'web-volley/define';
import { PATTERNS } from './patterns.js';

const FORMS = {
  img: (attributes) => `<img ${attributes}>`,
  tag: (attributes) => `<network-image ${attributes}></network-image>`,
  wrapped: (attributes) => `<network-image><img ${attributes}></network-image>`,
};

/** Resolves with the box of each pattern in one form, the height that it gives its parent, and the place of the text after it. */
globalThis.measure = async (form, size) => {
  const image = (classes) =>
    FORMS[form](
      `data-measured src="/fixtures/red-400x300.png" alt="" loading="eager" ${size} class="${classes}"`,
    );
  document.body.innerHTML = PATTERNS.map(
    ([classes, parent]) =>
      `<main style="width:600px;position:fixed"><div class="${parent}">${image(classes)}<span>Text</span></div></main>`,
  ).join('');
  const images = [...document.querySelectorAll('[data-measured]')];
  await Promise.all(images.map((each) => each.matches('.hidden') || each.decode()));
  // The element corrects its box in the frames after it has measured it.
  await new Promise((resolve) => setTimeout(resolve, 400));
  return Object.fromEntries(
    images.map((each, index) => {
      const { x, y, width, height } = each.getBoundingClientRect();
      const main = each.closest('main');
      const box = [x, y, width, height, main.offsetHeight, main.querySelector('span').offsetLeft].map(
        Math.round,
      );
      return [PATTERNS[index].join(' in '), box.join(' ')];
    }),
  );
};
