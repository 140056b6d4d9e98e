import { expect } from 'chai';
import { rejection, serve, sleep, until } from '@web-volley/test-support/routes';
import { FakeStack } from '../src/index.ts';
import { LONG, bodiesAt, emptied, keysAt, statesOf, useOutboxes, withClock } from './outbox-setup.js';
import { patched } from './setup.js';

const html = (body) => ({ headers: { 'content-type': 'text/html; charset=utf-8' }, body });
const PAGE = html('<!DOCTYPE html><title>Back soon</title>');

describe('a reply to a write', () => {
  const open = useOutboxes();

  for (const [what, init, reply, outcome] of [
    ['JSON that gets a page', { json: 1 }, PAGE, 'setaside redirected'],
    ['a DELETE that gets a page', { method: 'DELETE' }, PAGE, 'setaside redirected'],
    [
      'a file that gets a page',
      { body: new Blob(['a']) },
      html('\uFEFF\n<!-- a --><html lang=en>'),
      'setaside redirected',
    ],
    [
      'JSON that gets a page in UTF-16',
      { json: 1 },
      { ...PAGE, bytes: [255, 254, ...[...'<html>'].flatMap((each) => [each.charCodeAt(0), 0])] },
      'setaside redirected',
    ],
    [
      'JSON that gets a fragment after many comments',
      { json: 1 },
      html(`${'<!--[-->'.repeat(100)}<li>`),
      'sent',
    ],
    [
      'JSON that gets a page in a legacy charset',
      { json: 1 },
      { ...PAGE, bytes: [...'<html>Grüße'].map((each) => each.charCodeAt(0)) },
      'setaside redirected',
    ],
    ['JSON that gets a fragment', { json: 1 }, html('<header>Saved</header>'), 'sent'],
    ['JSON that gets JSON, called HTML', { json: 1 }, html('{"id":1}'), 'sent'],
    ['JSON that gets a page with 201', { json: 1 }, { ...PAGE, status: 201 }, 'sent'],
    ['JSON that asks for a page', { json: 1, headers: { accept: 'text/html' } }, PAGE, 'sent'],
    ['JSON that is told to follow', { json: 1, redirect: 'follow' }, PAGE, 'sent'],
    ['parameters that get a page', { body: new URLSearchParams('a=1') }, PAGE, 'sent'],
    ['a form that gets a page', { body: new FormData() }, PAGE, 'sent'],
  ]) {
    it(`is "${outcome}" for ${what}`, async () => {
      const { outbox, heard } = open();
      await outbox.add((await serve(reply)).url, init);
      await until(() => heard.length);
      expect(heard).to.deep.equal([outcome]);
    });
  }

  /** Answers with these statuses in turn, and loses the reply for 0. */
  const stackOf = (...statuses) =>
    new FakeStack(() => {
      const status = statuses.length > 1 ? statuses.shift() : statuses[0];
      return status ? new Response('', { status }) : Promise.reject(new TypeError('lost'));
    });

  for (const [first, outcome] of [
    [0, 'sent'],
    [504, 'sent'],
    [500, 'setaside refused'],
  ]) {
    it(`of 409 is "${outcome}" after ${first || 'a lost reply'}`, async () => {
      const { outbox, heard } = open({ queue: { stack: stackOf(first, 409, 409, 200) } });
      await outbox.add('/notes');
      await until(() => heard.length);
      expect(heard).to.deep.equal([outcome]);
    });
  }

  it('of 409 is a refusal after attempts that were made offline, or long ago', async () => {
    for (const [isOnline, later] of [
      [false, 0],
      [true, 3_600_000],
    ]) {
      const { outbox, heard } = open({ ...LONG, queue: { stack: stackOf(0, 409) } });
      await patched(navigator, 'onLine', isOnline, async () => {
        await outbox.add('/notes');
        await until(async () => (await outbox.list())[0].problem);
      });
      await withClock(later, () => outbox.send());
      expect(heard).to.deep.equal(['setaside refused']);
    }
  });
});

describe('onReply', () => {
  const open = useOutboxes();

  for (const [verdict, status, expected] of [
    ['aside', 200, ['setaside refused', 'sent']],
    ['sent', 404, ['sent', 'sent']],
    ['pause', 403, ['pause']],
    [undefined, 422, ['setaside refused', 'sent']],
  ]) {
    it(`leads to ${expected} by saying ${verdict} to a ${status}`, async () => {
      const route = await serve({ status, body: 'first' }, {});
      const onReply = async (response) => ((await response.text()) === 'first' ? verdict : undefined);
      const { outbox, heard } = open({ onReply });
      await outbox.send();
      await Promise.all([outbox.add(route.url), outbox.add(route.url)]);
      await until(() => heard.length === expected.length);
      await sleep(150);
      expect([heard, await route.count()]).to.deep.equal([expected, expected.length]);
    });
  }

  it('has a write tried again under its key, until its retries are used up', async () => {
    const route = await serve({});
    const { outbox, heard } = open({ onReply: () => 'retry', retries: 2 });
    await outbox.add(route.url);
    await until(() => heard.length);
    const keys = await keysAt(route);
    expect([heard, keys.length, new Set(keys).size]).to.deep.equal([['setaside failed'], 3, 1]);
    expect((await outbox.list())[0].problem).to.equal('the server answered 200, and onReply said "retry"');
  });

  it('is awaited before the write is deleted or the next one leaves, in the outbox that sent', async () => {
    const [route, judged] = [await serve({ status: 201 }), []];
    let finish;
    const onReply = (response, { meta, status }) => {
      judged.push([meta, status, response.url]);
      return meta === 'a' ? new Promise((resolve) => (finish = resolve)) : undefined;
    };
    const { name, outbox } = open({ onReply });
    const other = open({ name, onReply }).outbox;
    for (const meta of ['a', 'b']) await outbox.add(route.url, { meta });
    await until(() => finish);
    await sleep(150);
    expect([(await other.list()).length, await route.count()]).to.deep.equal([2, 1]);
    finish();
    await emptied(outbox);
    expect(judged).to.deep.equal(['a', 'b'].map((meta) => [meta, 201, route.url]));
  });

  for (const [fault, onReply, message] of [
    ['throws', () => JSON.parse('{'), /JSON/],
    ['gives an unknown word', () => 'done', /onReply must be 'sent'.*"done"/],
    ['gives false', () => false, /onReply must be/],
  ]) {
    it(`keeps the write, and is reported, if it ${fault}`, async () => {
      const { outbox } = open({ ...LONG, onReply });
      const reported = [];
      await patched(
        globalThis,
        'reportError',
        (error) => reported.push(error),
        async () => {
          const { id } = await outbox.add((await serve({})).url);
          await outbox.send();
          outbox.addEventListener('error', ({ error }) => reported.push({ error }));
          await outbox.retry(id);
          await outbox.send();
        },
      );
      expect([await statesOf(outbox), reported.length]).to.deep.equal([['waiting'], 2]);
      for (const error of [reported[0], reported[1].error]) expect(error.message).to.match(message);
    });
  }

  it("may call each of the outbox's methods", async () => {
    const route = await serve({});
    let results;
    const { outbox } = open({
      async onReply(_, { id, meta }) {
        if (meta !== 'first') return;
        const added = await outbox.add(route.url, { body: 'added' });
        const doomed = await outbox.add(route.url, { body: 'doomed' });
        results = [await outbox.discard(doomed.id), await outbox.retry(added.id), await outbox.adopt()];
        results.push(await (await outbox.body(id)).text(), (await outbox.list()).length, await outbox.send());
        results.push((await rejection(outbox.flush())).message);
      },
    });
    await outbox.add(route.url, { body: 'a', meta: 'first' });
    await until(() => results?.length === 7);
    await emptied(outbox);
    expect(results.slice(0, 6)).to.deep.equal([true, true, 0, 'a', 2, undefined]);
    expect(await bodiesAt(route)).to.deep.equal(['a', 'added']);
  });

  it('may mend the write that has failed, but not one that has succeeded', async () => {
    const [route, results] = [await serve({ status: 412 }, {}), []];
    const onReply = async (_, { id }) => void results.push(await outbox.update(id, { body: 'merged' }));
    const { outbox, heard } = open({ onReply });
    await outbox.add(route.url, { body: 'mine' });
    await until(() => heard.length);
    expect([results, heard, await bodiesAt(route)]).to.deep.equal([
      [true, false],
      ['sent'],
      ['mine', 'merged'],
    ]);
  });

  it("never sees another user's reply, whose write is sent again when they are back", async () => {
    const [route, judged] = [await serve({ hold: true }), []];
    const { queue, outbox } = open({
      queue: { partition: 'ann' },
      onReply: () => void judged.push(queue.partition),
    });
    await outbox.add(route.url);
    await route.reached();
    queue.partition = 'bob';
    await route.release();
    await until(() => queue.size === 0);
    await sleep(100);
    queue.partition = 'ann';
    await emptied(outbox);
    const [first, second] = await keysAt(route);
    expect([judged, second]).to.deep.equal([['ann'], first]);
  });
});
