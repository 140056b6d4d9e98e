import { expect } from 'chai';
import { serve, until } from '@web-volley/test-support/routes';
import { RED, block, frames, insert, loaded, page, showsColour, solid, useStage } from './setup.js';

const COUNT = 1000;
const isAwake = (element) => element.shadowRoot.childElementCount > 0;

/** Five to a row of 300 px. */
function list(src, tag = 'network-image') {
  const end = tag === 'img' ? '' : `</${tag}>`;
  const items = `<${tag} loading="lazy" src="${src}" style="width:80px;height:300px">${end}`.repeat(COUNT);
  return [
    ...insert(`<div style="display:grid;grid-template-columns:repeat(5,80px)">${items}</div>`).children,
  ];
}

describe('a long list', () => {
  useStage();

  it('wakes its elements many at a time, and puts those behind to sleep', async () => {
    const elements = list((await serve({ hold: true })).url);
    await until(() => isAwake(elements[0]));
    const states = new Set();
    for (let row = 0; row < 60; row++) {
      scrollBy(0, 300);
      await frames(2);
      states.add(elements.map(isAwake).join());
    }
    expect(states.size).to.be.within(2, 10);
    expect([0, 300, 999].map((index) => isAwake(elements[index]))).to.eql([false, true, false]);
  });

  it('keeps the layout that it has with <img>, and shows its pictures, after a jump', async () => {
    const [ours, theirs] = ['network-image', 'img'].map((tag) => list('/fixtures/red-40x30.png', tag));
    for (const index of [700, 100, 999]) {
      ours[index].scrollIntoView();
      await showsColour(ours[index], RED);
      expect(ours[0].parentElement.offsetHeight).to.equal(theirs[0].parentElement.offsetHeight);
    }
  });

  it('shows a placeholder that is added while it waits', async () => {
    const [element] = list((await serve({ hold: true })).url);
    await until(() => isAwake(element));
    block('height:100%;background:red', element).slot = 'placeholder';
    await showsColour(element, RED);
  });

  it('preloads more than three at once while images come quickly, and gives way when they stop', async () => {
    const quick = await serve(solid('red'));
    const row = (urls, top) =>
      insert(
        `<div style="position:absolute;top:${top}px">${urls.map((url) => `<network-image src="${url}" width="8" height="6"></network-image>`).join('')}</div>`,
      );
    const numbered = (url, length) => Array.from({ length }, (_, index) => `${url}?${index}`);
    const preloads = new Set();
    page.loader.queue.addEventListener(
      'add',
      ({ request }) => request.priority === 'low' && preloads.add(request),
    );
    const running = () => [...preloads].filter(({ cancelled }) => !cancelled).length;
    // With the clock stopped, images come quickly however slow the machine is.
    let now = performance.now();
    performance.now = () => now;
    try {
      await Promise.all([...row(numbered(quick.url, 40), 0).children].map(loaded));
      const { url } = await serve({ hold: true });
      row([url], 0);
      row(numbered(url, 10), innerHeight + 100);
      await until(() => running() === 10, 'ten preloads');
      // Too long for a brisk pace, and too short for a stall.
      now += 500;
      await until(() => running() === 0, 'the preloads to give way');
    } finally {
      delete performance.now;
    }
    expect(preloads.size).to.equal(10);
  });
});
