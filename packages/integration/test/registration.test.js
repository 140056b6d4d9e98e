import { serve, until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import { NetworkImage, defineNetworkImage, getDefaultLoader, setDefaultLoader } from 'web-volley';
import { colourOf, shows, solid, useStage } from './page.js';

// A module's side effects happen once, so what they did is noted before any test can add to it.
const definedByMainEntry = customElements.get('network-image');
await import('web-volley/define');

describe('Registration', () => {
  const stage = useStage();

  async function show(tag) {
    const element = Object.assign(document.createElement(tag), { src: solid('red'), width: 80, height: 60 });
    stage.element.append(element);
    await shows(element, 'red');
    return element;
  }

  it('is done by web-volley/define and not by web-volley', () => {
    expect(definedByMainEntry).to.equal(undefined);
    expect(customElements.get('network-image')).to.equal(NetworkImage);
  });

  it('is harmless a second time', async () => {
    defineNetworkImage();
    expect((await show('network-image')).constructor).to.equal(NetworkImage);
  });

  it('is harmless from a second copy of the library, which can take another name', async () => {
    const copy = await import('web-volley/standalone');
    expect(copy.NetworkImage).not.to.equal(NetworkImage);
    expect(await show('network-image')).to.be.instanceOf(NetworkImage);
    copy.defineNetworkImage('copied-image');
    expect(await show('copied-image')).to.be.instanceOf(copy.NetworkImage);
  });

  it("takes a second copy's default loader, with its token, its failures and its changes", async () => {
    const copy = await import('web-volley/standalone');
    const auth = { origins: ['/'], getToken: () => 'a' };
    const loader = new copy.ImageLoader(copy.createRequestQueue({ auth, cache: new copy.MemoryCache() }));
    const photo = (colour) => ({
      fixture: `${colour}-400x300.png`,
      token: 'a',
      headers: { 'cache-control': 'max-age=60' },
    });
    const route = await serve(photo('red'));
    copy.setDefaultLoader(loader);
    try {
      stage.element.innerHTML = `<network-image src="${route.url}" width="80"></network-image>
        <network-image><img loading="lazy" src="${route.url}" width="80"></network-image>`;
      const [element, img] = [stage.element.firstChild, stage.element.querySelector('img')];
      for (const colour of ['red', 'blue']) {
        await shows(element, colour);
        await until(() => colourOf(img) === colour);
        await route.set(colour === 'red' ? photo('blue') : { status: 404 });
        await loader.evict(route.url);
      }
      await until(() => element.failure);
      expect(getDefaultLoader()).not.to.equal(loader);
    } finally {
      setDefaultLoader(getDefaultLoader());
    }
  });

  it('works under more names than one', async () => {
    for (const tag of ['my-photo', 'my-avatar']) {
      defineNetworkImage(tag);
      expect(await show(tag)).to.be.instanceOf(NetworkImage);
    }
  });
});
