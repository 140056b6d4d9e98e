import { expect } from 'chai';
import { NetworkImage, defineNetworkImage } from 'web-volley';
import { shows, solid, useStage } from './page.js';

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

  it('works under more names than one', async () => {
    for (const tag of ['my-photo', 'my-avatar']) {
      defineNetworkImage(tag);
      expect(await show(tag)).to.be.instanceOf(NetworkImage);
    }
  });
});
