import { serve, until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import { fileIn, openFrame, partOf, useStage } from './page.js';

/** The policy in docs/reference/security.md. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "img-src 'self' blob: data:",
  "require-trusted-types-for 'script'",
  'trusted-types lit-html',
].join('; ');

const RECORDER = `window.violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective), true);`;

describe('Under a strict Content-Security-Policy with Trusted Types', () => {
  const stage = useStage();

  async function open(attributes) {
    const recorder = await serve({ body: RECORDER, headers: { 'content-type': 'text/javascript' } });
    const frame = await openFrame(
      stage.element,
      `<!doctype html>
      <script src="${recorder.url}"></script>
      <script type="module" src="/packages/image/dist/standalone.js"></script>
      <network-image width="120" height="80" alt="A barn" ${attributes}></network-image>`,
      { 'content-security-policy': POLICY },
    );
    return frame.document.querySelector('network-image');
  }

  /** Violations are reported late but in order, so a deliberate one shows that all before it have been heard. */
  async function expectNoViolation(element) {
    const { violations, document } = element.ownerDocument.defaultView;
    document.body.append(Object.assign(document.createElement('iframe'), { src: '/fixtures/small.jpg' }));
    await until(() => violations.includes('frame-src'), 'the deliberate violation');
    expect(violations.filter((directive) => directive !== 'frame-src')).to.eql([]);
    expect([element.offsetWidth, element.offsetHeight]).to.eql([120, 80]);
  }

  const pictureOf = (element, part = 'image') =>
    until(() => {
      const node = partOf(element, part);
      return (node?.naturalWidth ?? node?.width) > 0 && node;
    }, `the ${part}`);

  for (const name of ['baseline.jpg', 'sized.svg', 'animated.gif']) {
    it(`shows ${name}`, async () => {
      const element = await open(`src="/fixtures/${name}" fade`);
      await pictureOf(element);
      await expectNoViolation(element);
    });
  }

  for (const placeholder of ['default="/fixtures/sized.svg"', 'thumbhash="1QcSHQRnh493V4dIh4eXh1h4kJUI"']) {
    it(`shows ${placeholder.split('=')[0]} and then the error image`, async () => {
      const route = await serve({ status: 404, hold: true });
      const element = await open(`src="${route.url}" error="/fixtures/small.jpg" ${placeholder}`);
      await pictureOf(element, 'placeholder');
      await route.release();
      await pictureOf(element, 'error');
      await expectNoViolation(element);
    });
  }

  it('shows a wrapped <img> with its default image', async () => {
    const route = await serve({ fixture: 'baseline.jpg', hold: true });
    const element = await open('default="/fixtures/sized.svg"');
    const img = element.appendChild(element.ownerDocument.createElement('img'));
    Object.assign(img, { loading: 'lazy', width: 120, height: 80, src: route.url });
    await route.reached();
    await Promise.all([element.decode(), route.release()]);
    expect(fileIn(img)).to.match(/^(blob:|data:image\/jpeg)/);
    await expectNoViolation(img);
  });

  it('chooses from srcset by sizes', async () => {
    const srcset = '/fixtures/red-200x100.png 200w, /fixtures/blue-1600x800.png 1600w';
    const element = await open(`srcset="${srcset}" sizes="(max-width: 10px) 1em, calc(50vw + 200px)"`);
    await pictureOf(element);
    expect(element.currentSrc).to.include('blue-1600x800');
    await expectNoViolation(element);
  });
});
