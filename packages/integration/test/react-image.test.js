import { serve, sleep, until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import {
  ImageLoader,
  NetworkImage,
  StrictMode,
  createElement as h,
  createRef,
  createRequestQueue,
  createRoot,
  flushSync,
  hydrateRoot,
  renderToString,
} from '../dist/react-image.js';
import { colourOf, fileIn, serveSolid, solid, useStage } from './page.js';

const SIZE = { alt: 'A barn', width: 80, height: 60 };
const signedIn = new ImageLoader(createRequestQueue({ auth: { origins: ['/'], getToken: () => 'secret' } }));

describe('The React component', () => {
  const stage = useStage();
  const img = () => stage.element.querySelector('img');
  const element = () => stage.element.querySelector('network-image');
  let root, heard;
  beforeEach(() => (heard = []));
  afterEach(() => (root = void root?.unmount()));

  const page = (props, ...children) =>
    h(
      StrictMode,
      null,
      h(
        NetworkImage,
        {
          ...SIZE,
          onLoad: ({ currentTarget }) => heard.push(`load ${currentTarget.naturalWidth}`),
          onError: ({ nativeEvent }) => heard.push(`error ${nativeEvent.error.response.status}`),
          ...props,
        },
        ...children,
      ),
    );
  const render = (...given) => flushSync(() => (root ??= createRoot(stage.element)).render(page(...given)));

  async function hears(...events) {
    await until(() => heard.length >= events.length, events.join());
    // Time for an event too many.
    await sleep(100);
    expect(heard).to.eql(events);
  }

  it('loads through the queue, once, and follows a new source', async () => {
    const [photo, ref, progress] = [await serveSolid('red'), createRef(), []];
    const props = () => ({
      ref,
      headers: { 'X-Team': 'a' },
      onProgress: ({ loaded }) => progress.push(loaded),
    });
    render({ src: photo.url, ...props() });
    await hears('load 400');
    render({ src: photo.url, ...props() });
    await hears('load 400');
    expect([ref.current === img(), colourOf(img()), progress.length > 0]).to.eql([true, 'red', true]);
    expect((await photo.requests()).map(({ headers }) => headers['x-team'])).to.eql(['a']);
    render({ src: (await serveSolid('blue')).url });
    await hears('load 400', 'load 400');
    const isQueuesFile = /^(blob:|data:image\/png)/.test(fileIn(img()));
    expect([colourOf(img()), isQueuesFile, element().headers]).to.eql(['blue', true, undefined]);
  });

  it('never asks without its loader', async () => {
    const photo = await serveSolid('red', { token: 'secret' });
    render({ src: photo.url, loader: signedIn });
    await hears('load 400');
    expect(await photo.count()).to.equal(1);
  });

  it('says why it failed, and shows its slot', async () => {
    render({ src: (await serve({ status: 404 })).url }, h('b', { slot: 'error' }, 'Gone'));
    await hears('error 404');
    expect(stage.element.querySelector('b').offsetWidth).to.be.above(0);
  });

  it("passes on, and takes back, each attribute in the element's manifest", async () => {
    const { modules } = await (await fetch('/dist/custom-elements.json')).json();
    const onImg = Object.keys(HTMLImageElement.prototype).concat('fetchPriority');
    const attributes = modules[0].declarations[0].attributes.filter(
      ({ fieldName }) => !onImg.includes(fieldName),
    );
    expect(attributes).to.have.length.above(9);
    for (const { name, fieldName, type } of attributes) {
      const isFlag = type.text.startsWith('boolean');
      const read = () => element().getAttribute(name) ?? element().getAttribute(`${name}-src`);
      render({ [fieldName]: isFlag || solid('red') });
      expect(read(), name).to.equal(isFlag ? '' : solid('red'));
      render({ [fieldName]: isFlag ? false : undefined });
      expect(read(), name).to.equal(null);
    }
  });

  it('makes its <img> the item of a flex parent', () => {
    stage.element.style.cssText = 'display:flex;width:300px';
    render({ src: solid('red'), style: { flex: 1 } });
    expect(img().offsetWidth).to.equal(300);
  });

  // As for a Suspense boundary that hydrates after the rest of its page.
  for (const loading of ['lazy', 'eager']) {
    for (const [what, reply, event, loader] of [
      ['loaded', {}, 'load 400'],
      ['failed', { status: 404, fixture: undefined }, 'error 404'],
      ['failed for want of its loader', { token: 'secret' }, 'load 400', signedIn],
    ]) {
      it(`hydrates with no warning and one event around a defined element whose ${loading} picture has ${what}`, async () => {
        const { url } = await serveSolid('red', reply);
        const tree = page(
          { src: url, loading, loader, fade: true, keepPrevious: true, error: solid('blue') },
          h('b', { slot: 'error' }),
        );
        stage.element.innerHTML = renderToString(tree).replace(/<link.*?>/, '');
        expect(stage.element.querySelector('b')).to.equal(null);
        await new Promise((resolve) => (element().onload = element().onerror = resolve));
        root = hydrateRoot(stage.element, tree, { onRecoverableError: (error) => console.error(error) });
        await hears(event);
      });
    }
  }
});
