import { expect } from 'chai';
import fc from 'fast-check';
import { noise } from '@web-volley/test-support/noise';
import { digestOfBytes } from '../src/caching/digest.ts';

async function expectAsBrowser(bytes) {
  const expected = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  expect(digestOfBytes(bytes), `${bytes.length} bytes`).to.equal(
    btoa(String.fromCharCode(...expected.subarray(0, 18))),
  );
}

describe("A digest's SHA-256", () => {
  it("is the browser's at every length of up to three blocks, and for a large body", async () => {
    for (const size of [...Array(193).keys(), 1_000_003])
      await expectAsBrowser(noise({ size, seed: size + 1, edition: 0 }));
  });

  it("is the browser's for any bytes", () =>
    fc.assert(fc.asyncProperty(fc.uint8Array({ maxLength: 500, size: 'max' }), expectAsBrowser), {
      seed: 1,
    }));
});
