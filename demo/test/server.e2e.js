import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readdir, rm, symlink, writeFile } from 'node:fs/promises';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { withFolder } from '@web-volley/test-support/browsers';
import sharp from 'sharp';
import { startDemo } from '../server.js';
import { setConditions } from './demo-page.js';

const SERVER = fileURLToPath(new URL('../server.js', import.meta.url));

async function withDemo(options, use) {
  const demo = await startDemo({ port: 0, count: 3, ...options });
  try {
    const { photos, origins } = await (await fetch(`${demo.url}control/album`)).json();
    const photoUrl = (index, side = 'volley') =>
      `${origins[side]}/photos/visit/${photos[index].id}/${index}.jpeg`;
    await use({ url: demo.url, photos, origins, photoUrl });
  } finally {
    await demo.close();
  }
}

/** Unlike fetch, this sends the path and the headers exactly as given. */
async function statusOf(url, options) {
  const [response] = await once(get(url, options), 'response');
  response.resume();
  return response.statusCode;
}

describe('the server', () => {
  test('paints distinct pictures of two megapixels, every other one progressive, and keeps them', () =>
    withFolder((cacheFolder) =>
      withDemo({ cacheFolder }, async ({ photos, photoUrl }) => {
        const bodies = await Promise.all(
          photos.map(async (_, index) => Buffer.from(await (await fetch(photoUrl(index))).arrayBuffer())),
        );
        const { width, height, format } = await sharp(bodies[0]).metadata();
        assert.deepEqual([format, Math.round((width * height) / 1e6)], ['jpeg', 2]);
        const kinds = await Promise.all(
          bodies.map(async (body) => (await sharp(body).metadata()).isProgressive),
        );
        assert.deepEqual(kinds, [false, true, false]);
        assert.equal(new Set(bodies.map((body) => body.toString('base64'))).size, 3);
        assert.equal((await readdir(cacheFolder)).length, 3);
      }),
    ));

  test('obeys validators and ranges, and counts only what it has sent', () =>
    withDemo({}, async ({ url, photoUrl }) => {
      const sent = async () => (await (await setConditions(url, {})).json()).traffic.volley.bytes;
      const ask = (headers) => fetch(photoUrl(0), { headers });
      await setConditions(url, { speed: 'unlimited' });
      const whole = await ask();
      const body = Buffer.from(await whole.arrayBuffer());
      const [etag, modified, length] = ['etag', 'last-modified', 'content-length'].map((name) =>
        whole.headers.get(name),
      );
      assert.equal(Number(length), body.length);

      const rest = await ask({ range: 'bytes=1000-', 'if-range': etag });
      assert.equal(rest.headers.get('content-range'), `bytes 1000-${body.length - 1}/${length}`);
      assert.deepEqual([rest.status, Buffer.from(await rest.arrayBuffer())], [206, body.subarray(1000)]);
      assert.deepEqual(
        Buffer.from(await (await ask({ range: 'bytes=-10' })).arrayBuffer()),
        body.subarray(-10),
      );
      assert.equal(await statusOf(photoUrl(0), { headers: { 'if-none-match': etag } }), 304);
      assert.equal(await statusOf(photoUrl(0), { headers: { 'if-modified-since': modified } }), 304);
      assert.equal((await ask({ range: `bytes=${length}-` })).status, 416);
      const before = await sent();
      assert.equal(before, 2 * body.length - 1000 + 10);

      await setConditions(url, { speed: 'slow' });
      const changed = await ask({ range: 'bytes=1000-', 'if-range': '"other"' });
      assert.equal(changed.status, 200);
      await changed.body.cancel();
      assert.ok((await sent()) - before < body.length / 2);
    }));

  test('sends a policy with Trusted Types and nothing unsafe', () =>
    withDemo({}, async ({ url }) => {
      const policy = (await fetch(url)).headers.get('content-security-policy');
      assert.match(policy, /default-src 'none'.*require-trusted-types-for 'script'; trusted-types lit-html;/);
      assert.doesNotMatch(policy, /unsafe|\*/);
    }));

  test('fails the same requests on both sides', () =>
    withDemo({ count: 24 }, async ({ url, photos, photoUrl }) => {
      await setConditions(url, { speed: 'unlimited', failureRate: 0.3 });
      const statuses = (side) => Promise.all(photos.map((_, index) => statusOf(photoUrl(index, side))));
      const volley = await statuses('volley');
      assert.deepEqual(new Set(volley), new Set([200, 503]));
      assert.deepEqual(await statuses('native'), volley);
    }));

  test('refuses bad conditions, other host names and other origins', () =>
    withDemo({}, async ({ url }) => {
      for (const changes of [null, { speed: 'warp' }, { failureRate: 2 }, { colour: 'red' }]) {
        assert.equal((await setConditions(url, changes)).status, 400);
      }
      assert.equal(await statusOf(url, { headers: { host: 'other.test' } }), 403);
      const command = { method: 'POST', headers: { origin: 'http://other.test' } };
      assert.equal(await statusOf(`${url}control/reset`, command), 403);
    }));

  test('serves the photos in a folder, and nothing beside it', () =>
    withFolder(async (parent) => {
      const folder = join(parent, 'album');
      await mkdir(join(folder, 'trip'), { recursive: true });
      await writeFile(join(parent, 'outside.jpg'), 'outside');
      await writeFile(join(folder, 'trip', 'beach.JPG'), 'beach');
      await writeFile(join(folder, 'notes.txt'), 'notes');
      await symlink(join(parent, 'outside.jpg'), join(folder, 'link.jpg'));
      await symlink(parent, join(folder, 'up'));
      await withDemo({ folder }, async ({ url, photos, origins, photoUrl }) => {
        assert.deepEqual(
          photos.map(({ name }) => name),
          ['beach.JPG'],
        );
        assert.equal(await (await fetch(photoUrl(0))).text(), 'beach');
        assert.equal(await statusOf(origins.volley, { path: '/photos/visit/..%2Foutside.jpg/1.jpeg' }), 404);
        assert.equal(await statusOf(url, { path: '/../server.js' }), 404);

        await rm(join(folder, 'trip', 'beach.JPG'));
        await symlink(join(parent, 'outside.jpg'), join(folder, 'trip', 'beach.JPG'));
        assert.equal(await statusOf(photoUrl(0)), 404);
      });
    }));

  test('says in one line what is wrong with a folder or a port', () =>
    withFolder(async (folder) => {
      await writeFile(join(folder, 'notes.txt'), 'notes');
      const cases = [
        [join(folder, 'absent'), '0', /absent does not exist/],
        [join(folder, 'notes.txt'), '0', /is not a folder/],
        [folder, '0', /has no photos/],
        [folder, 'eighty', /PORT must be/],
      ];
      for (const [path, PORT, message] of cases) {
        const { status, stderr } = spawnSync(process.execPath, [SERVER, path], {
          env: { ...process.env, PORT },
          encoding: 'utf8',
        });
        assert.equal(status, 1);
        assert.match(stderr, message);
        assert.equal(stderr.trim().split('\n').length, 1);
      }
    }));

  test('prints its address, on another port if PORT is taken', () =>
    withFolder((folder) =>
      withDemo({}, async ({ url: taken }) => {
        await writeFile(join(folder, 'one.jpg'), 'one');
        const child = spawn(process.execPath, [SERVER, folder], {
          env: { ...process.env, PORT: new URL(taken).port },
        });
        try {
          const [line] = await once(child.stdout, 'data');
          const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
          assert.notEqual(url, taken);
          assert.equal(await statusOf(url), 200);
        } finally {
          child.kill();
        }
      }),
    ));
});
