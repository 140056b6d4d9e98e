import { expect } from 'chai';
import { z } from 'zod';
import { serve } from '@web-volley/test-support/routes';
import { JsonRequest } from '../src/index.ts';
import { FRESH, expectFailure, newQueue, text } from './setup.js';

const utf8 = (value) => [...new TextEncoder().encode(value)];

describe('text', () => {
  const cases = [
    ['a legacy charset', 'text/plain; charset=windows-1252', [0x80, 0xe9], '€é'],
    ['a quoted charset', 'text/plain; Charset="Shift_JIS"', [0x82, 0xa0], 'あ'],
    ['a UTF-8 mark, against the header', 'text/plain; charset=latin1', [0xef, 0xbb, 0xbf, ...utf8('é')], 'é'],
    ['a UTF-16LE mark', 'text/plain', [0xff, 0xfe, 0xe9, 0], 'é'],
    ['a UTF-16BE mark', 'text/plain', [0xfe, 0xff, 0, 0xe9], 'é'],
    ['no charset', 'text/plain', utf8('é😀'), 'é😀'],
  ];
  for (const [name, type, bytes, expected] of cases) {
    it(`decodes ${name}, from network and cache alike`, async () => {
      const route = await serve({ bytes, headers: { ...FRESH, 'content-type': type } });
      const queue = newQueue();
      expect([await text(queue, route.url), await text(queue, route.url)]).to.deep.equal([
        expected,
        expected,
      ]);
      expect(await route.count()).to.equal(1);
    });
  }

  it('does not guess at an undeclared legacy charset, but takes an option', async () => {
    const route = await serve({ bytes: [0x63, 0xe9, 0x21] });
    await expectFailure(text(newQueue(), route.url), 'ParseError', 'not valid utf-8', 'charset option');
    expect(await text(newQueue(), route.url, { charset: 'latin1' })).to.equal('cé!');
  });

  it('names an unknown charset', async () => {
    const route = await serve({ body: 'a', headers: { 'content-type': 'text/plain; charset=klingon' } });
    await expectFailure(text(newQueue(), route.url), 'ParseError', 'klingon');
  });
});

describe('JSON', () => {
  it('is read as UTF-8, strictly, where its charset is none that exists', async () => {
    const read = async (bytes) => {
      const { url } = await serve({ bytes, headers: { 'content-type': 'application/json; charset=binary' } });
      return newQueue().add(new JsonRequest(url));
    };
    expect(await read(utf8('"é"'))).to.equal('é');
    await expectFailure(read([0x22, 0xe9, 0x22]), 'ParseError', 'at byte 1');
  });

  const json = (queue, url, options) => queue.add(new JsonRequest(url, options));

  it('gives null for a 204 and for an empty body', async () => {
    const route = await serve({ status: 204 }, { body: '' }, { body: ' \n' });
    for (let turn = 0; turn < 3; turn++) expect(await json(newQueue(), route.url)).to.equal(null);
  });

  it('reads past a byte-order mark', async () => {
    const route = await serve({ body: '\ufeff{"a":1}' });
    expect(await json(newQueue(), route.url)).to.deep.equal({ a: 1 });
  });

  it('names the content type of a login page, and does not keep it', async () => {
    const route = await serve(
      { body: '<html>', headers: { ...FRESH, 'content-type': 'text/html' } },
      { body: '1' },
    );
    const queue = newQueue();
    await expectFailure(json(queue, route.url), 'ParseError', 'text/html');
    expect(await queue.cache.get(route.url)).to.equal(undefined);
    expect(await json(queue, route.url)).to.equal(1);
  });

  it('goes to the server when what is stored does not parse', async () => {
    const route = await serve({ body: '<html>', headers: FRESH }, { body: '2' });
    const queue = newQueue();
    await text(queue, route.url);
    expect(await json(queue, route.url)).to.equal(2);
  });

  it('validates and transforms with a Standard Schema', async () => {
    const route = await serve({ body: '{"user":{"id":"7"}}' });
    const schemaFor = (id) => ({ schema: z.object({ user: z.object({ id }) }) });
    expect(await json(newQueue(), route.url, schemaFor(z.coerce.number()))).to.deep.equal({
      user: { id: 7 },
    });
    await expectFailure(json(newQueue(), route.url, schemaFor(z.number())), 'ParseError', 'user.id');
    expect(() => new JsonRequest('/a', { schema: {} })).to.throw(TypeError, 'Standard Schema');
  });
});
