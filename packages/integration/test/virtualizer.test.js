import '@lit-labs/virtualizer';
import { until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import { LitElement, html, render } from 'lit';
import { getDefaultLoader } from 'web-volley';
import 'web-volley/define';
import { COLOUR_NAMES, allowResizeLoops, colourOf, partOf, serveSolid, solid, useStage } from './page.js';

const ROWS = Array.from({ length: 2000 }, (_, index) => index);
const ROW_HEIGHT = 60;
const colourFor = (row) => COLOUR_NAMES[row % COLOUR_NAMES.length];
const urlFor = (row) => `${solid(colourFor(row))}?row=${row}`;

class LoaderRow extends LitElement {
  static properties = { src: {} };
  #container;

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#container?.cancelRequest();
  }

  updated() {
    const context = this.renderRoot.querySelector('canvas').getContext('2d');
    const onResponse = ({ image }) => (image ? context.drawImage(image.source, 0, 0) : context.reset());
    this.#container?.cancelRequest();
    this.#container = getDefaultLoader().get(this.src, { onResponse }, { maxWidth: 80 });
  }

  render() {
    return html`<canvas part="image" width="80" height="60"></canvas>`;
  }
}
customElements.define('loader-row', LoaderRow);

const ROW_STYLE = `display: block; width: 80px; height: ${ROW_HEIGHT}px`;
const KINDS = {
  'the element': (row, src) =>
    html`<network-image data-row=${row} src=${src} style=${ROW_STYLE}></network-image>`,
  'ImageLoader.get': (row, src) =>
    html`<loader-row data-row=${row} src=${src} style=${ROW_STYLE}></loader-row>`,
};

for (const [kind, template] of Object.entries(KINDS)) {
  describe(`@lit-labs/virtualizer with ${kind}`, () => {
    const stage = useStage();
    allowResizeLoops();

    async function mount(urlOf, keyFunction) {
      render(
        html`<lit-virtualizer
          scroller
          style="height: 300px"
          .items=${ROWS}
          .keyFunction=${keyFunction}
          .renderItem=${(row) => template(row, urlOf(row))}
        ></lit-virtualizer>`,
        stage.element,
      );
      const list = stage.element.firstElementChild;
      await until(() => list.querySelector('[data-row]') && list.scrollHeight > 1000 * ROW_HEIGHT);
      return list;
    }

    /** Scrolls to a row, and waits until the screenful from there shows each row's own picture. */
    async function visit(list, first) {
      const showsOwn = (row) => {
        const element = list.querySelector(`[data-row="${row}"]`);
        return element && colourOf(partOf(element, 'image')) === colourFor(row);
      };
      list.element(first).scrollIntoView({ block: 'start' });
      await until(() => ROWS.slice(first, first + 4).every(showsOwn), `the rows from ${first}`);
    }

    it('shows each row its own picture, down the list and back', async () => {
      const list = await mount(urlFor, (row) => row);
      for (const row of [0, 1000, 1990, 0]) await visit(list, row);
      expect(list.querySelectorAll('[data-row]').length).to.be.below(100);
    });

    it('shows the right picture in rows that are recycled', async () => {
      const keyByPlace = (row) => row % 100;
      const list = await mount(urlFor, keyByPlace);
      await visit(list, 500);
      const recycled = list.querySelector('[data-row="501"]');
      await visit(list, 600);
      expect(recycled.dataset.row).to.equal('601');
    });

    it('aborts the transfer of a row that has scrolled away', async () => {
      const slow = await serveSolid('red', { hold: true });
      const list = await mount(
        (row) => (row === 0 ? slow.url : urlFor(row)),
        (row) => row,
      );
      await slow.reached();
      await visit(list, 1500);
      expect(await slow.aborted()).to.equal(true);
    });
  });
}
