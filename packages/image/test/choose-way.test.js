import { expect } from 'chai';
import { chooseWay } from '../src/choose-way.ts';

function wayFor(header, bounds = { maxWidth: 200 }, more = {}) {
  const file = {
    header: { size: { width: 4000, height: 3000 }, ...header },
    bounds,
    engine: 'blink',
    hdrScreen: false,
    ...more,
  };
  return chooseWay({ file });
}

describe('chooseWay', () => {
  it('leaves to the browser what it has begun or fetch cannot get, unless that needs script', () => {
    for (const facts of [{ begun: true }, { unfetchable: true }])
      expect([chooseWay(facts), chooseWay({ ...facts, needsScript: true })]).to.deep.equal([
        'browser',
        'original',
      ]);
  });

  it('reduces only where that pays in the engine', () => {
    const ways = (maxWidth) =>
      ['blink', 'gecko', 'webkit'].map((engine) => wayFor({}, { maxWidth }, { engine })).join();
    expect([0, 2100, 2000, 1300].map(ways)).to.deep.equal([
      'original,original,original',
      'original,original,original',
      'reduced,original,original',
      'reduced,reduced,reduced',
    ]);
  });

  it('does not reduce what would lose by it', () => {
    const headers = [
      { animated: true },
      { cutShort: true },
      { hdr: true },
      { size: undefined },
      { size: { width: 800, height: 31_200 } },
    ];
    for (const header of headers) expect(wayFor(header), JSON.stringify(header)).to.equal('original');
    expect(
      [false, true].map((hdrScreen) => wayFor({ gainMap: true }, undefined, { hdrScreen })),
    ).to.deep.equal(['reduced', 'original']);
  });
});
