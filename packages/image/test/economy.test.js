// How much an element does, by counts.
import { expect } from 'chai';
import { sleep, uniqueName } from '@web-volley/test-support/routes';
import { NetworkImage } from '../src/index.ts';
import { BOX, FORMS, isFirefox, isWebKit, loaded, patched, useStage } from './setup.js';

const COUNT = 12;

/** How often each method is called while `work` runs. */
async function calls(methods, work) {
  const counts = methods.map(() => 0);
  const counting =
    (use, [target, name], index) =>
    () =>
      patched(
        target,
        name,
        (original) =>
          function (...parts) {
            if (this?.isConnected !== false) counts[index]++;
            return original.apply(this, parts);
          },
        use,
      );
  await methods.reduce(counting, work)();
  return counts;
}

const READS = [
  [Element.prototype, 'getBoundingClientRect'],
  [Element.prototype, 'getClientRects'],
];
const sum = (counts) => counts.reduce((a, b) => a + b);

for (const form of ['<network-image>', 'a wrapped <img>']) {
  describe(form, () => {
    useStage();

    async function fill(file, style = BOX) {
      const show = () =>
        loaded(FORMS[form](`src="/fixtures/${file}?${uniqueName()}" style="float:left;${style}"`));
      await Promise.all(Array.from({ length: COUNT }, show));
      await sleep(600);
    }

    for (const file of ['red-80x60.png', 'red-400x300.png']) {
      it(`reads its box four times at most for ${file}`, async () => {
        expect(sum(await calls(READS, () => fill(file)))).to.be.within(COUNT, 4 * COUNT);
      });

      // A copy that is painted first is a step of its own, and so is WebKit's second layout. Firefox does not
      // tell that an <img>'s size is fixed, so there a slow file's header is one.
      const most = (form.includes('wrapped') ? file.includes('400') || isFirefox : isWebKit) ? 3 : 2;
      it(`renders ${most} times at most for ${file}`, async () => {
        const [renders] = await calls([[Object.getPrototypeOf(NetworkImage.prototype), 'render']], () =>
          fill(file),
        );
        expect(renders).to.be.within(COUNT, most * COUNT);
      });
    }

    for (const style of [BOX, 'display:block;float:none;width:auto;max-width:40px']) {
      it(`does nothing on an idle page, with ${style}`, async () => {
        await fill('red-400x300.png', style);
        await sleep(600);
        expect(await calls([...READS, [window, 'getComputedStyle']], () => sleep(800))).to.eql([0, 0, 0]);
      });
    }
  });
}
