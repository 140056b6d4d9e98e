import { expect } from 'chai';
import { openFrame, shows, solid, useStage } from './page.js';

describe("The manual's CSS for stable layout", () => {
  const stage = useStage();

  it('keeps every box in place while the element is defined and loads', async () => {
    const manual = await (await fetch('/docs/recipes/server-rendering.md')).text();
    const [, css] = /```css\n([^`]+)```/.exec(manual);
    const image = (attributes) =>
      `<network-image src="${solid('red')}" alt="" ${attributes}><p slot="error">Gone</p></network-image>`;
    const frame = await openFrame(
      stage.element,
      `<!doctype html><style>${css}</style>
      <main style="width: 240px">
        ${image('class="thumbnail"')}${image('class="cover"')}${image('class="thumbnail" hidden')}<p>After</p>
      </main>`,
    );
    const { document } = frame;
    const boxes = () =>
      [...document.querySelectorAll('main > *')].map((node) => node.getBoundingClientRect().toJSON());
    const undefinedBoxes = boxes();
    expect(undefinedBoxes.slice(0, 3).map(({ height }) => height)).to.eql([150, 180, 0]);

    const script = { type: 'module', src: '/packages/image/dist/standalone.js' };
    document.head.append(Object.assign(document.createElement('script'), script));
    await frame.customElements.whenDefined('network-image');
    expect(boxes()).to.eql(undefinedBoxes);
    await Promise.all(
      [...document.querySelectorAll('network-image:not([hidden])')].map((node) => shows(node, 'red')),
    );
    expect(boxes()).to.eql(undefinedBoxes);
  });
});
