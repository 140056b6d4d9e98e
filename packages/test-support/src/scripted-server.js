import { setTimeout as sleep } from 'node:timers/promises';
import { buffer } from 'node:stream/consumers';
import { fixture } from './fixtures.js';
import { noise } from './noise.js';
import { applyRange } from './ranges.js';

/**
 * Routes whose replies a test scripts. A route gives its replies in turn and repeats the last. A reply has:
 *
 * - `status`, `statusText`, `headers`
 * - a body: `body` (text), `bytes` (numbers), `size` (so many bytes), `fixture` (a name), `noise` (see noise.js) or
 *   `echo` (a request header). `ranges`, `gzip`: see ranges.js. `trailer`: text to follow a fixture.
 * - `chunked`: no Content-Length. `drip: { parts, every }`: the body arrives in parts.
 * - `hold`: wait for `release` before the headers. `holdAfter`: after so many bytes of the body.
 * - `drop`: close before the headers. `dropAfter`: after so many bytes. `thenDrop`: on the release of `holdAfter`.
 * - `token`: 401 to any other bearer token. `conditional`: 304 to a matching validator, as Express decides it.
 * - `cors`: allow any origin. `preflight`: allow any header too. `credentials`: and cookies.
 *   `remembered`: for how many seconds the browser may remember the preflight.
 */
class Route {
  requests = [];
  #next = 0;
  #held = [];
  #released = false;

  constructor(replies) {
    this.replies = replies;
  }

  set(replies) {
    this.replies = replies;
    this.#next = 0;
    this.#released = false;
  }

  /** After `'once'`, later replies are held again. */
  release(how) {
    this.#released = how !== 'once';
    for (const resume of this.#held.splice(0)) resume();
  }

  async answer(request, response) {
    const { method, url, headers } = request;
    const names = request.rawHeaders.filter((_, index) => index % 2 === 0);
    const record = { method, url, headers, names, body: '', status: 0, aborted: false, finished: false };
    const reply =
      this.replies[Math.min(method === 'OPTIONS' ? this.#next : this.#next++, this.replies.length - 1)];
    response.on('close', () => (record[response.writableFinished ? 'finished' : 'aborted'] = true));
    const received = await buffer(request).catch(() => Buffer.alloc(0));
    Object.assign(record, { body: received.subarray(0, 10_000).toString('latin1'), length: received.length });
    this.requests.push(record);

    if (reply.cors || reply.preflight) response.setHeader('Access-Control-Allow-Origin', '*');
    if (reply.credentials) {
      response.setHeader('Access-Control-Allow-Origin', headers.origin ?? '*');
      response.setHeader('Access-Control-Allow-Credentials', 'true');
    }
    if (method === 'OPTIONS') {
      const allowed = {
        'Access-Control-Allow-Headers': headers['access-control-request-headers'] ?? '*',
        'Access-Control-Allow-Methods': headers['access-control-request-method'] ?? '*',
        ...('remembered' in reply && { 'Access-Control-Max-Age': reply.remembered }),
      };
      return response.writeHead(reply.preflight ? 204 : 403, reply.preflight ? allowed : {}).end();
    }
    if (reply.hold) await this.#hold();
    // A browser may repeat such a request by itself, so `drop` suits only a route's last reply.
    if (reply.drop) return request.socket.destroy();
    record.status = statusFor(reply, headers);
    let body = record.status === (reply.status ?? 200) ? await bodyFor(reply, headers) : Buffer.alloc(0);
    if (record.status === 200) ({ status: record.status, body } = applyRange(reply, request, response, body));
    if (!reply.chunked && ![204, 304].includes(record.status))
      response.setHeader('Content-Length', body.length);
    response.writeHead(
      record.status,
      reply.statusText,
      record.status === 401 && reply.token ? {} : reply.headers,
    );
    await this.#send(response, body, reply);
  }

  async #send(response, body, { drip, holdAfter, dropAfter, thenDrop }) {
    const cut = holdAfter ?? dropAfter;
    if (cut !== undefined) {
      await new Promise((resolve) => response.write(body.subarray(0, cut), resolve));
      if (dropAfter !== undefined) return sleep(20).then(() => response.destroy());
      await this.#hold();
      return thenDrop ? response.destroy() : response.end(body.subarray(cut));
    }
    if (!drip) return response.end(body);
    const step = Math.ceil(body.length / drip.parts);
    for (let offset = 0; offset < body.length && !response.destroyed; offset += step) {
      response.write(body.subarray(offset, offset + step));
      await sleep(drip.every);
    }
    response.end();
  }

  #hold() {
    return this.#released || new Promise((resolve) => this.#held.push(resolve));
  }
}

function statusFor({ status = 200, token, conditional, headers: own = {} }, headers) {
  if (token && headers.authorization !== `Bearer ${token}`) return 401;
  const matches = headers['if-none-match']
    ? headers['if-none-match'] === own.etag
    : headers['if-modified-since'] && headers['if-modified-since'] === own['last-modified'];
  return conditional && matches && !/no-cache/.test(headers['cache-control']) ? 304 : status;
}

async function bodyFor(reply, headers) {
  if (reply.fixture) return Buffer.concat([await fixture(reply.fixture), Buffer.from(reply.trailer ?? '')]);
  if (reply.noise) return Buffer.from(noise(reply.noise));
  if (reply.size) return Buffer.alloc(reply.size, 'x');
  return Buffer.from(reply.bytes ?? (reply.echo ? (headers[reply.echo] ?? 'nobody') : (reply.body ?? '')));
}

const routes = new Map();

/** Answers `/route/<id>`, which tests aim at, and `/control/<id>`, which scripts it. False for any other path. */
export async function answerScripted(request, response) {
  const [, kind, id] = /^\/(route|control)\/([\w-]+)/.exec(request.url) ?? [];
  if (!kind) return false;
  if (kind === 'route') {
    if (routes.has(id)) await routes.get(id).answer(request, response);
    else response.writeHead(404).end();
    return true;
  }
  const { replies, release } = JSON.parse((await buffer(request)).toString());
  if (!routes.has(id)) routes.set(id, new Route([{}]));
  const route = routes.get(id);
  if (replies) route.set(replies);
  if (release) route.release(release);
  response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end(JSON.stringify(route.requests));
  return true;
}
