// What is made of a reply that is slow, or has an error status. Each scene is played with <img> and both forms.
import { expect } from 'chai';
import { DefaultRetryPolicy } from '@web-volley/core';
import { rejection, serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { defineNetworkImage, setDefaultLoader } from '../src/index.ts';
import {
  BLUE,
  BOX,
  FORMS,
  GREEN,
  RED,
  eventsOf,
  flushThumbnails,
  insert,
  isWebKit,
  loaded,
  mount,
  newLoader,
  once,
  page,
  part,
  screenshot,
  showsColour,
  sizeOf,
  solid,
  useStage,
} from './setup.js';

const NOT_FOUND = { status: 404, fixture: 'blue-80x60.png', cors: true };

describe('once the header has arrived', () => {
  useStage();

  for (const [form, show] of Object.entries(FORMS)) {
    for (const [fixture, where] of [
      ['photo.jpg', 'url'],
      ['photo-6.jpg', 'url'],
      ['photo.png', 'url'],
      ['still.gif', 'url'],
      ['photo.jpg', 'crossUrl'],
    ]) {
      it(`${form} has the natural size and the shape of ${fixture} (${where})`, async () => {
        const whole = await loaded(mount({ src: `/fixtures/${fixture}`, hidden: '' }, undefined, 'img'));
        const route = await serve({ fixture, holdAfter: 3000 });
        const node = show(`src="${route[where]}" width="120" height="10" style="height:auto"`);
        try {
          await until(() => node.offsetHeight === (120 * whole.naturalHeight) / whole.naturalWidth);
          expect(node).to.include({ naturalWidth: whole.naturalWidth, complete: false });
        } finally {
          await route.release();
        }
      });
    }
  }

  for (const fixture of ['turned.png', 'turned.webp', 'turned.avif']) {
    it(`the element never tells a wrong size for ${fixture}`, async () => {
      const route = await serve({ fixture, holdAfter: 700 });
      const element = mount({ src: route.url, style: BOX });
      await once(element, 'progress');
      await sleep(150);
      const early = element.naturalWidth;
      await Promise.all([loaded(element), route.release()]);
      expect(early).to.be.oneOf([0, element.naturalWidth]);
    });
  }
});

describe('a picture that comes with an error status', () => {
  useStage();

  for (const [form, show] of Object.entries(FORMS)) {
    for (const where of ['url', 'crossUrl']) {
      it(`shows in ${form} (${where}), and is not kept`, async () => {
        const route = await serve(NOT_FOUND);
        const node = show(`src="${route[where]}"`);
        const heard = eventsOf(node);
        await until(() => sizeOf(node.getBoundingClientRect()) === '80x60');
        await showsColour(node, BLUE);
        expect(heard).to.eql([node.localName === 'img' ? 'load' : 'error']);
        expect((await rejection(page.loader.load(route[where]))).name).to.equal('ClientError');
      });
    }
  }

  it('gives way to the error image and the error slot of an element that wraps nothing', async () => {
    const { url } = await serve(NOT_FOUND);
    await showsColour(mount({ src: url, error: '/fixtures/lime-8x6.png', style: BOX }), GREEN);
    const slotted = insert(`<network-image src="${url}"><b slot="error">Gone</b></network-image>`);
    await once(slotted, 'error');
    expect([part(slotted, 'error'), slotted.failure.response.status]).to.eql([null, 404]);
  });

  it('shows in a wrapped <img> only after the retries', async () => {
    const route = await serve({ ...NOT_FOUND, status: 503 }, solid('red'));
    await showsColour(await loaded(FORMS['a wrapped <img>'](`src="${route.url}" style="${BOX}"`)), RED);
  });

  it('replaces a stored picture that has been deleted, which leaves the cache', async () => {
    const name = uniqueName();
    const route = await serve(
      solid('red', { headers: { 'cache-control': 'max-age=0', etag: '"1"' } }),
      NOT_FOUND,
    );
    for (const colour of [RED, BLUE]) {
      setDefaultLoader((page.loader = newLoader({ name })));
      await showsColour(FORMS['a wrapped <img>'](`src="${route.url}" style="${BOX}"`), colour);
      await flushThumbnails();
    }
    await rejection(page.loader.load(route.url, { cache: 'only-if-cached' }));
  });
});

describe('the look of a failure', () => {
  useStage();
  const isBlank = async (node) => (await screenshot())(node).data.every((value) => value === 255);

  it('is not there while the element waits to try again', async () => {
    setDefaultLoader(newLoader({ queue: { retry: new DefaultRetryPolicy({ delay: 20_000 }) } }));
    const route = await serve({ drop: true });
    const element = mount({ src: route.crossUrl, style: BOX });
    await until(async () => (await route.requests()).some(({ method }) => method === 'HEAD'));
    expect([await isBlank(element), element.complete]).to.eql([true, false]);
  });

  for (const [form, show] of Object.entries(FORMS)) {
    it(`marks the box of ${form} that has no alt text`, async () => {
      const node = show(`src="${(await serve({ status: 404 })).url}" width="80" height="60"`);
      await once(node, 'error');
      await until(async () => !(await isBlank(node)), 'a mark');
    });
  }
});

describe("a server's <img> that is missing", () => {
  useStage();

  async function failedEarly(url) {
    performance.clearResourceTimings();
    const tag = `late-${uniqueName()}`;
    const element = insert(`<${tag}><img src="${url}" style="${BOX}"></${tag}>`);
    await once(element.firstChild, 'error');
    defineNetworkImage(tag);
    return element;
  }

  it('fails with its status, and costs no second request', async () => {
    const route = await serve({ status: 404 });
    const element = await failedEarly(route.url);
    const { error } = await once(element, 'error');
    // WebKit does not tell script the status.
    expect([error.name, error.response.status, await route.count()]).to.eql([
      'ClientError',
      404,
      isWebKit ? 2 : 1,
    ]);
    await route.set(solid('red'));
    element.reload();
    await showsColour(element.firstChild, RED);
  });

  it('is asked for again with a token', async () => {
    setDefaultLoader(newLoader({ queue: { auth: { origins: ['/'], getToken: () => 'a' } } }));
    const route = await serve({ status: 404 }, solid('red', { token: 'a' }));
    await showsColour((await failedEarly(route.url)).firstChild, RED);
  });
});
