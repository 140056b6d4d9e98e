import { expect } from 'chai';
import fc from 'fast-check';
import { uniqueName } from '@web-volley/test-support/routes';
import { insert, isWebKit, mount, useStage } from './setup.js';

const pick = fc.constantFrom;
const widths = pick('100w', '200w', '320w', '640w', '1000w', '2000w', '300w 200h');
const densities = pick('', '1x', '2x', '1.5x', '.5x', '3x', '1e0x', '0.75x');
const faulty = pick(
  '0w',
  '-1x',
  '1.5w',
  '2X',
  '100',
  'x',
  '1x 2x',
  '100w 1x',
  '100w 200w',
  '(a, b) 1x',
  '+1x',
  'big',
  '100px',
);
const entry = (valid) =>
  fc.record({
    name: pick('', 'a,b', '(c)'),
    gap: pick(' ', '\n', '\t ', '  '),
    descriptor: fc.oneof({ arbitrary: valid, weight: 4 }, faulty),
    end: pick(', ', ',\n', ' , ', ',, ', ' ,', ' ,,'),
  });
const entries = fc.oneof(
  ...[widths, densities, fc.oneof(widths, densities)].map((valid) =>
    fc.array(entry(valid), { minLength: 1, maxLength: 5 }),
  ),
);

const length = pick(
  '90px',
  '250px',
  '700px',
  '20vw',
  '55vw',
  '10em',
  '40rem',
  '30vh',
  'calc(10vw + 50px)',
  // WebKit's <img> takes no other function than calc() here, though HTML allows them.
  ...(isWebKit ? [] : ['min(50vw, 150px)']),
  '2in',
  '50%',
  '-5px',
  'wide',
  '300',
);
const condition = pick(
  '',
  '',
  '(min-width: 1px)',
  '(max-width: 1px)',
  '(min-width: 2em) and (min-height: 2em)',
  'not (max-width: 1px)',
  '(max-width: 1px) or (min-width: 2px)',
  '(unheard-of)',
  'print',
);
const sizes = fc
  .array(fc.tuple(condition, length), { minLength: 1, maxLength: 3 })
  .map((list) => list.map((parts) => parts.join(' ')).join(', '));

/** The file that it chose, or `none`. */
function choiceOf(element) {
  return new Promise((resolve) => {
    element.addEventListener('load', () => resolve(/file=(\w+)/.exec(element.currentSrc)[1]));
    element.addEventListener('error', () => resolve('none'));
  });
}

describe('generated srcset and sizes', () => {
  useStage();

  it('lead <img>, the element and a wrapped <img> to the same file', async function () {
    this.timeout(120_000);
    insert('<style>html { font-size: 62.5% }</style>');
    const check = async (list, sizes) => {
      // Each has URLs of its own, since a browser prefers a candidate that it has cached.
      const attributes = (id = uniqueName()) => {
        const url = (file, name = '') => `/fixtures/red-8x6.png?${id}&${name}&file=${file}`;
        const srcset = list.map(
          ({ name, gap, descriptor, end }, index) =>
            url(index, name) + (descriptor && gap + descriptor) + end,
        );
        return { sizes, srcset: srcset.join(''), src: url('src') };
      };
      const wrapper = mount({});
      mount({ loading: 'lazy', width: 8, height: 6, ...attributes() }, wrapper, 'img');
      const elements = [
        mount({ width: 8, ...attributes() }, undefined, 'img'),
        mount({ width: 8, ...attributes() }),
        wrapper,
      ];
      const [expected, ...ours] = await Promise.all(elements.map(choiceOf));
      for (const element of elements) element.remove();
      expect(ours).to.deep.equal([expected, expected]);
    };
    await fc.assert(fc.asyncProperty(entries, sizes, check), { seed: 2014, numRuns: 150 });
  });
});
