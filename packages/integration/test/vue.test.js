import { serve, until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import { createApp, nextTick, ref, watchPostEffect } from 'vue/dist/vue.esm-browser.js';
import { ImageLoader, createRequestQueue } from 'web-volley';
import 'web-volley/define';
import { COLOUR_NAMES, colourOf, partOf, serveSolid, shows, solid, useStage } from './page.js';

describe('Vue', () => {
  const stage = useStage();
  let app;
  afterEach(() => app.unmount());

  function mount(template, setup) {
    app = createApp({ template, setup });
    app.config.compilerOptions.isCustomElement = (tag) => tag === 'network-image';
    return app.mount(stage.element).$el;
  }

  it('shows default-src, then the picture, and follows a change of src', async () => {
    const route = await serveSolid('red', { hold: true });
    const [src, loads] = [ref(route.url), ref(0)];
    const element = mount(
      '<network-image :src="src" :default-src="waiting" width="80" height="60" alt="" @load="loads++" />',
      () => ({ src, loads, waiting: solid('blue') }),
    );
    await shows(element, 'blue', 'placeholder');
    await route.release();
    await shows(element, 'red');
    src.value = solid('lime');
    await shows(element, 'lime');
    expect(loads.value).to.equal(2);
  });

  it('shows error-src and gives @error the cause', async () => {
    const route = await serve({ status: 404 });
    const cause = ref();
    const element = mount(
      '<network-image :src="src" :error-src="broken" width="80" height="60" @error="cause = $event.error" />',
      () => ({ src: route.url, broken: solid('blue'), cause }),
    );
    await shows(element, 'blue', 'error');
    expect(cause.value.name).to.equal('ClientError');
  });

  it('takes a bare fade attribute for true', () => {
    expect(mount('<network-image fade />', () => ({})).fade).to.equal(true);
  });

  it('keeps each picture when a keyed list reorders', async () => {
    const routes = await Promise.all(COLOUR_NAMES.map((colour) => serveSolid(colour)));
    const urls = ref(routes.map(({ url }) => url));
    const list = mount(
      '<div><network-image v-for="url in urls" :key="url" :src="url" width="80" height="60" /></div>',
      () => ({ urls }),
    );
    await Promise.all([...list.children].map((element, index) => shows(element, COLOUR_NAMES[index])));
    urls.value.reverse();
    await nextTick();
    await Promise.all([...list.children].map((element) => element.updateComplete));
    const colours = [...list.children].map((element) => colourOf(partOf(element, 'image')));
    expect(colours).to.eql(COLOUR_NAMES.toReversed());
    expect(await Promise.all(routes.map((route) => route.count()))).to.eql([1, 1, 1]);
  });

  it('passes a loader and headers as properties', async () => {
    const route = await serveSolid('red');
    const loader = new ImageLoader(createRequestQueue());
    let added = 0;
    loader.queue.addEventListener('add', () => added++);
    const element = mount(
      `<network-image :src="src" :loader="loader" :headers="{ 'X-Team': 'a' }" width="80" height="60" />`,
      () => ({ src: route.url, loader }),
    );
    await shows(element, 'red');
    expect(added).to.equal(1);
    expect((await route.requests())[0].headers['x-team']).to.equal('a');
  });

  it('draws from ImageLoader.get in a watcher, and cancels in its clean-up', async () => {
    const loader = new ImageLoader(createRequestQueue());
    const slow = await serveSolid('blue', { hold: true });
    const src = ref(solid('red'));
    const element = mount('<canvas ref="canvas" width="80" height="60" />', () => {
      const canvas = ref();
      watchPostEffect((onCleanup) => {
        const draw = ({ image }) => image && canvas.value.getContext('2d').drawImage(image.source, 0, 0);
        const container = loader.get(src.value, { onResponse: draw }, { maxWidth: 80 });
        onCleanup(() => container.cancelRequest());
      });
      return { canvas };
    });
    await until(() => colourOf(element) === 'red');
    src.value = slow.url;
    await slow.reached();
    src.value = solid('lime');
    expect(await slow.aborted()).to.equal(true);
    await until(() => colourOf(element) === 'lime');
  });
});
