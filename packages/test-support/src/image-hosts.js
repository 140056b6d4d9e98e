// Image hosts whose behaviour a scripted route cannot play.
import { setTimeout as sleep } from 'node:timers/promises';
import { fixture } from './fixtures.js';

const OPEN = { 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'no-store' };
const CAMERA_FRAMES = 300;

/** The streams that are open. */
const viewers = new Set();

const HOSTS = {
  /** Red and blue in turn, ten frames a second, for half a minute. */
  async camera(request, response) {
    const frames = await Promise.all(['red', 'blue'].map((colour) => fixture(`${colour}-80x60.jpeg`)));
    viewers.add(response.on('close', () => viewers.delete(response)));
    response.writeHead(200, { ...OPEN, 'Content-Type': 'multipart/x-mixed-replace; boundary=frame' });
    for (let index = 0; index < CAMERA_FRAMES && viewers.has(response); index++) {
      const frame = frames[Math.floor(index / 3) % 2];
      response.write(`--frame\r\nContent-Type: image/jpeg\r\nContent-Length: ${frame.length}\r\n\r\n`);
      response.write(Buffer.concat([frame, Buffer.from('\r\n')]));
      await sleep(100);
    }
    response.end();
  },
  viewers: (request, response) => response.writeHead(200, OPEN).end(String(viewers.size)),
  'switch-off'(request, response) {
    viewers.clear();
    response.writeHead(204, OPEN).end();
  },
  /** Red for those with the cookie, and 404 for others. */
  async 'members-only'({ headers }, response) {
    if (!/member=1/.test(headers.cookie)) return response.writeHead(404, OPEN).end();
    response.writeHead(200, OPEN).end(await fixture('red-400x300.png'));
  },
  /** Red for those with the cookie. Others are sent to sign in. */
  async 'behind-login'({ headers }, response) {
    if (!/member=1/.test(headers.cookie))
      return response.writeHead(302, { ...OPEN, Location: 'login' }).end();
    response.writeHead(200, OPEN).end(await fixture('red-400x300.png'));
  },
  login: (request, response) =>
    response.writeHead(200, { ...OPEN, 'Content-Type': 'text/html' }).end('<!doctype html>'),
  /** Red for those with the cookie, and blue for others. */
  async 'two-faced'({ headers }, response) {
    const colour = /member=1/.test(headers.cookie) ? 'red' : 'blue';
    response.writeHead(200, OPEN).end(await fixture(`${colour}-400x300.png`));
  },
};

/** Answers `/hosts/<name>`. False for any other path. */
export async function answerAsHost(request, response) {
  const { pathname } = new URL(request.url, 'http://127.0.0.1');
  const host = HOSTS[/^\/hosts\/([\w-]+)$/.exec(pathname)?.[1]];
  await host?.(request, response);
  return Boolean(host);
}
