import { expect } from 'chai';
import { NOTHING_LOADED, nextLoadState } from '../src/element/loading/load-state.ts';

const after = (...events) =>
  events.reduce((state, event) => nextLoadState(Object.freeze(state), event), NOTHING_LOADED);
const SOURCE = { type: 'source', spec: {} };
const picture = (fingerprint, more) => ({
  type: 'picture',
  shown: { finalUrl: '/a', fingerprint },
  arrival: 'loaded',
  awaitsOriginal: false,
  ...more,
});

describe("a load's state", () => {
  it('is loaded only once the file is under its copy', () => {
    const copy = [SOURCE, picture(1, { awaitsOriginal: true })];
    expect(after(...copy).status).to.equal('loading');
    expect(after(...copy, { type: 'original' })).to.include({ status: 'loaded', arrivals: 1 });
  });

  it('counts a newer version as news, and not another size or the same version', () => {
    const next = (...events) => after(SOURCE, picture(1), ...events);
    expect(next(picture(1)).arrivals).to.equal(1);
    expect(next({ type: 'outdated' }, picture(1)).arrivals).to.equal(1);
    expect(next({ type: 'outdated' }, picture(2))).to.include({ arrivals: 2, isOutdated: false });
  });

  it('keeps nothing of one source for the next, unless it is only handed over', () => {
    const failed = [SOURCE, picture(1), { type: 'failure', error: new Error() }];
    expect(after(...failed, SOURCE))
      .to.include({ status: 'loading', generation: 2 })
      .and.not.have.any.keys('shown', 'failure');
    expect(after(SOURCE, { ...SOURCE, isHandover: true }).generation).to.equal(1);
  });

  it('goes past the caches again after a reload has failed', () => {
    const events = [
      SOURCE,
      { type: 'retry', occasion: 'reload' },
      { type: 'failure', error: new Error() },
      { type: 'retry' },
    ];
    expect(after(...events)).to.include({ status: 'loading', occasion: 'reload', failure: undefined });
  });
});
