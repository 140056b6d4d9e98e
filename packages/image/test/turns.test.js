import { expect } from 'chai';
import { inTurn, inTurns } from '../src/scheduling/turns.ts';
import { patched } from './setup.js';

describe('taking turns', () => {
  it('keeps the order, and leaves what is past its time to a later task', async () => {
    const done = [];
    let now = performance.now();
    const slow = (name) => () => {
      done.push(name);
      now += 1000;
    };
    await patched(
      performance,
      'now',
      () => () => now,
      async () => {
        inTurns([() => inTurns([slow('d')]), slow('a'), slow('b'), slow('c')]);
        expect(done).to.deep.equal(['a']);
        expect(await inTurn(async () => done.join(''))).to.equal('abcd');
      },
    );
  });
});
