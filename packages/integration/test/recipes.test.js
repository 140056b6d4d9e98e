import { rejection, serve, uniqueName, until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import { addLightbox, showFeed, showGallery, showNews, signOut } from '../dist/recipes.js';
import {
  COLOUR_NAMES,
  allowResizeLoops,
  colourOf,
  partOf,
  serveSolid,
  shows,
  solid,
  useStage,
} from './page.js';

const kept = (seconds) => ({ headers: { 'cache-control': `max-age=${seconds}` } });
const listOf = (photo, more) => ({ body: JSON.stringify([{ src: photo.url, alt: 'A barn' }]), ...more });

describe("The manual's recipe for", () => {
  const stage = useStage();
  const image = () => stage.element.querySelector('network-image');
  allowResizeLoops();
  afterEach(() => scrollTo(0, 0));

  it('a signed-in gallery sends the token, and keeps the photos until their user signs out', async () => {
    const photo = await serveSolid('red', { token: 'secret', ...kept(60) });
    const album = await serve(listOf(photo, { token: 'secret', ...kept(60) }));
    const userId = uniqueName();
    async function visit() {
      Object.assign(localStorage, { userId, token: 'secret' });
      await showGallery(stage.element, album.url);
      await shows(image(), 'red');
      return [await album.count(), await photo.count()];
    }
    expect([await visit(), await visit()]).to.eql(Array(2).fill([1, 1]));
    await signOut(stage.element);
    expect(await visit()).to.eql([2, 2]);
    await signOut(stage.element);
    expect((await rejection(showGallery(stage.element, album.url))).response.status).to.equal(401);
    expect(image()).to.equal(null);
  });

  it('a signed-in gallery shows no album that arrives after its user has signed out', async () => {
    const album = await serve(listOf(await serveSolid('red'), { hold: true }));
    Object.assign(localStorage, { userId: uniqueName(), token: 'secret' });
    const showing = showGallery(stage.element, album.url);
    await album.reached(1);
    await signOut(stage.element);
    await Promise.all([showing, album.release()]);
    expect(image()).to.equal(null);
  });

  it('a lightbox opens on the thumbnail, becomes sharp with no second download, and closes', async () => {
    const photo = await serveSolid('blue', kept(60));
    stage.element.innerHTML = `<button><network-image src="${photo.url}" alt="A barn" width="80" height="60"></network-image></button>`;
    await shows(image(), 'blue');
    addLightbox(stage.element);
    stage.element.querySelector('button').click();
    const large = document.querySelector('dialog[open] network-image');
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    expect(colourOf(partOf(large, 'preview') ?? partOf(large, 'image'))).to.equal('blue');
    await until(() => partOf(large, 'image')?.naturalWidth === 400, 'the whole picture');
    expect(await photo.count()).to.equal(1);
    large.click();
    await until(() => !document.querySelector('dialog'));
  });

  it('a virtualized feed shows the right picture far down, in few elements', async () => {
    const colourFor = (row) => COLOUR_NAMES[row % COLOUR_NAMES.length];
    const post = (_, row) => ({ photo: `${solid(colourFor(row))}?${row}`, title: `Post ${row}` });
    showFeed(stage.element, Array.from({ length: 5000 }, post));
    for (const row of [0, 4000]) {
      await until(image);
      stage.element.querySelector('lit-virtualizer').element(row).scrollIntoView();
      await shows(await until(() => stage.element.querySelector(`[src$="?${row}"]`)), colourFor(row));
      expect(stage.element.querySelectorAll('network-image').length).to.be.below(100);
    }
  });

  it('an offline screen says what it has, shows it, and recovers', async () => {
    const photo = await serveSolid('lime', kept(0));
    const news = await serve({ drop: true });
    const [list, notice] = ['div', 'p'].map((tag) => stage.element.appendChild(document.createElement(tag)));
    await showNews(list, notice, news.url);
    expect(notice.textContent).to.match(/nothing is saved/);

    await news.set(listOf(photo, kept(0)));
    dispatchEvent(new Event('online'));
    await until(() => notice.textContent === '');
    await shows(image(), 'lime');

    await Promise.all([news, photo].map((route) => route.set({ drop: true })));
    list.replaceChildren();
    await showNews(list, notice, news.url);
    expect(notice.textContent).to.match(/what you saw last/);
    await shows(image(), 'lime');
  });
});
