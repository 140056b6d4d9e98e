import { expect } from 'chai';
import fc from 'fast-check';
import * as parsers from '../src/http/header-parsers.ts';
import { FakeStack, MemoryCache, createRequestQueue } from '../src/index.ts';

const { parseCacheControl, parseHttpDate, parseRange } = parsers;

const ALL = [
  ...['parseList', 'parseCacheControl', 'parseSeconds', 'parseHttpDate', 'parseContentType'].map(
    (name) => parsers[name],
  ),
  (value) => parseRange(value, 10),
  (value) => parsers.parseRetryAfter({ get: () => value }, 0),
];

describe('header parsers', () => {
  it('never throw', () => {
    const pieces = fc.constantFrom(
      ...',;="\\ \t-09',
      'max-age',
      'charset=',
      'bytes=',
      'Sun, 06 Nov 1994 08:49:37 GMT',
    );
    const value = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces, maxLength: 40 }));
    fc.assert(
      fc.property(value, (text) => ALL.forEach((parse) => expect(() => parse(text)).not.to.throw())),
      { seed: 9111, numRuns: 1000 },
    );
  });

  it('never fail a request, whatever the server sends', async () => {
    const names = [
      'cache-control',
      'vary',
      'age',
      'date',
      'expires',
      'last-modified',
      'etag',
      'connection',
      'content-type',
      'location',
    ];
    const value = fc.oneof(
      fc.string(),
      fc.constantFrom('max-age=60', '"a"', 'a b', '__proto__', 'constructor'),
    );
    const check = async (headers, method) => {
      const stack = new FakeStack(() => new Response('a', { headers }));
      const { fetch } = createRequestQueue({ stack, cache: new MemoryCache() });
      for (let turn = 0; turn < 2; turn++) expect(await (await fetch('/a', { method })).text()).to.equal('a');
    };
    const inputs = [
      fc.array(fc.tuple(fc.constantFrom(...names), value)),
      fc.constantFrom('GET', 'GET', 'POST'),
    ];
    await fc.assert(fc.asyncProperty(...inputs, check), { seed: 9110, numRuns: 400 });
  });

  // A parser that is quadratic would need hours for these. The benchmark measures the growth.
  it('get through a megabyte of awkward input', () => {
    for (const unit of [' ', ',', '"', '\\', '9', 'a=', '"\\', '; ', ' ,']) {
      for (const parse of ALL) expect(() => parse(`${unit.repeat(1e6 / unit.length)}x`)).not.to.throw();
    }
  });

  it('read directives, with quoted commas and the first of a name', () => {
    const directives = parseCacheControl('X="a, max-age=1", MAX-AGE="5",, no-cache, max-age=9');
    expect(Object.fromEntries(directives)).to.deep.equal({
      x: 'a, max-age=1',
      'max-age': '5',
      'no-cache': '',
    });
  });

  it('read the three date formats as UTC, and nothing else', () => {
    const dates = [
      'Sun, 06 Nov 1994 08:49:37 GMT',
      'Sunday, 06-Nov-94 08:49:37 GMT',
      'Sun Nov  6 08:49:37 1994',
    ];
    expect(dates.map(parseHttpDate)).to.deep.equal(Array(3).fill(784111777000));
    expect(['0', '-1', '2030-01-01'].map(parseHttpDate)).to.deep.equal(Array(3).fill(undefined));
  });

  it('read a single range', () => {
    const ranges = [
      'bytes=2-4',
      'bytes=8-',
      'bytes=-3',
      'bytes=5-99',
      'bytes=10-',
      'bytes=-0',
      'bytes=0-1,3-4',
    ];
    expect(ranges.map((range) => parseRange(range, 10)?.join())).to.deep.equal([
      '2,4',
      '8,9',
      '7,9',
      '5,9',
      undefined,
      undefined,
      undefined,
    ]);
  });
});
