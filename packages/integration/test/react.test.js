import { serve, until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import { ImageLoader, createRequestQueue } from 'web-volley';
import 'web-volley/define';
import { StrictMode, createElement as h, createRoot, flushSync, useEffect, useRef } from '../dist/react.js';
import { COLOUR_NAMES, colourOf, partOf, serveSolid, shows, solid, useStage } from './page.js';

describe('React in StrictMode', () => {
  const stage = useStage();
  let root;
  beforeEach(() => void (root = createRoot(stage.element)));
  afterEach(() => root.unmount());

  function render(tree) {
    flushSync(() => root.render(h(StrictMode, null, tree)));
    return stage.element.firstElementChild;
  }
  const image = (props) => h('network-image', { alt: '', width: 80, height: 60, ...props });

  it('shows the default and then the picture, with one request and one load event', async () => {
    const route = await serveSolid('red', { hold: true });
    let loads = 0;
    const element = render(image({ src: route.url, default: solid('blue'), onload: () => loads++ }));
    await shows(element, 'blue', 'placeholder');
    await route.release();
    await shows(element, 'red');
    expect(await route.count()).to.equal(1);
    expect(loads).to.equal(1);
  });

  it('shows the error image and gives onerror the cause', async () => {
    const route = await serve({ status: 404 });
    let cause;
    const onerror = (event) => (cause = event.error);
    const element = render(image({ src: route.url, error: solid('blue'), onerror }));
    await shows(element, 'blue', 'error');
    expect(cause.name).to.equal('ClientError');
    expect(element.error).to.equal(solid('blue'));
  });

  it('takes undefined for error and default', async () => {
    const route = await serve({ status: 404, hold: true });
    const element = render(image({ src: route.url, default: solid('red'), error: solid('blue') }));
    await shows(element, 'red', 'placeholder');
    render(image({ src: route.url, default: undefined, error: undefined }));
    await element.updateComplete;
    expect(partOf(element, 'placeholder')).to.equal(null);
    await route.release();
    await until(() => element.failure);
    await element.updateComplete;
    expect(partOf(element, 'error')).to.equal(null);
    expect([element.getAttribute('default'), element.getAttribute('error')]).to.eql([null, null]);
  });

  it('loses no picture and no transfer when a keyed list reorders', async () => {
    const routes = await Promise.all(COLOUR_NAMES.map((colour) => serveSolid(colour, { hold: true })));
    const list = (order) =>
      h(
        'div',
        null,
        order.map((index) => image({ key: index, src: routes[index].url, loading: 'eager' })),
      );
    const elements = [...render(list([0, 1, 2])).children];
    await Promise.all(routes.map((route) => route.reached()));
    render(list([2, 1, 0]));
    await Promise.all(routes.map((route) => route.release()));
    await Promise.all(elements.map((element, index) => shows(element, COLOUR_NAMES[index])));

    const reordered = [...render(list([1, 0, 2])).children];
    await Promise.all(reordered.map((element) => element.updateComplete));
    expect(reordered).to.have.ordered.members([elements[1], elements[0], elements[2]]);
    expect(reordered.map((element) => colourOf(partOf(element, 'image')))).to.eql(['lime', 'red', 'blue']);
    expect(await Promise.all(routes.map((route) => route.count()))).to.eql([1, 1, 1]);
  });

  it('does not load again for an equal headers object on each render', async () => {
    const route = await serveSolid('red');
    const withHeaders = () => image({ src: route.url, headers: { 'X-Team': 'a' } });
    const element = render(withHeaders());
    await shows(element, 'red');
    const picture = partOf(element, 'image');
    render(withHeaders());
    await element.decode();
    expect(partOf(element, 'image')).to.equal(picture);
    expect((await route.requests()).map(({ headers }) => headers['x-team'])).to.eql(['a']);
  });

  it('aborts the transfer when the element is unmounted', async () => {
    const route = await serveSolid('red', { hold: true });
    render(image({ src: route.url }));
    await route.reached();
    render(null);
    expect(await route.aborted()).to.equal(true);
  });

  it('draws from ImageLoader.get in an effect, and cancels in its clean-up', async () => {
    const loader = new ImageLoader(createRequestQueue());
    let effects = 0;
    function Thumbnail({ src }) {
      const canvas = useRef(null);
      useEffect(() => {
        effects++;
        const draw = ({ image }) => image && canvas.current.getContext('2d').drawImage(image.source, 0, 0);
        const container = loader.get(src, { onResponse: draw }, { maxWidth: 80 });
        return () => container.cancelRequest();
      }, [src]);
      return h('canvas', { ref: canvas, width: 80, height: 60 });
    }
    const [quick, slow] = [await serveSolid('red'), await serveSolid('blue', { hold: true })];
    const canvas = render(h(Thumbnail, { src: quick.url }));
    await until(() => colourOf(canvas) === 'red');
    expect(effects).to.equal(2);
    expect(await quick.count()).to.equal(1);
    render(h(Thumbnail, { src: slow.url }));
    await slow.reached();
    render(null);
    expect(await slow.aborted()).to.equal(true);
  });
});
