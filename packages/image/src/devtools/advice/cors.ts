import type { QueueRequest, RequestIdentity } from '@web-volley/core';
import { RecentMap } from '@web-volley/core/internal';
import { isForImage } from '../is-for-image.js';
import { OWN_REQUEST, type Watch } from '../watch.js';
import type { Findings } from './finding.js';

/** An origin that could not be told from one that is down is looked at again no sooner than this. */
const PROBE_INTERVAL = 30_000;
const MOST_ORIGINS = 200;

function showsInImg(url: string, referrerPolicy: string = ''): Promise<boolean> {
  return new Promise((resolve) => {
    const image = Object.assign(new Image(), { referrerPolicy, src: url });
    const end = ({ type }: Event): void => {
      resolve(type === 'load');
      // It may be an endless stream.
      image.removeAttribute('src');
    };
    image.addEventListener('load', end);
    image.addEventListener('error', end);
  });
}

/**
 * The browser reports a want of CORS just as it does a server that is down. The proof is an answer to a request
 * that needs no CORS, and after that still none to one that does. A write is never sent again.
 */
async function lacksCors(
  { queue, signal }: Watch,
  request: QueueRequest<unknown>,
  { target, authorized }: RequestIdentity,
): Promise<boolean> {
  const { url, method, options } = request;
  const isAnswered = (mode: RequestMode): Promise<boolean> =>
    queue
      .fetch(url, {
        ...{
          mode,
          signal,
          method: method === 'GET' ? method : 'HEAD',
          referrerPolicy: options.referrerPolicy,
        },
        ...{ credentials: 'omit', cache: 'no-store', auth: false, retry: 0, waitForConnection: false },
        tag: OWN_REQUEST,
      })
      .then(
        ({ body }) => (void body?.cancel().catch(() => {}), true),
        () => false,
      );
  // Many hosts send CORS headers with a picture but not with a 404.
  const isPlainImage = isForImage(request) && !authorized;
  const isThere = await (isPlainImage ? showsInImg(target, options.referrerPolicy) : isAnswered('no-cors'));
  return isThere && !(await isAnswered('cors')) && navigator.onLine && !signal.aborted;
}

export function checkCors(watch: Watch, findings: Findings): void {
  const identities = new WeakMap<QueueRequest<unknown>, RequestIdentity>();
  /** When each origin may next be probed: never, once script has read an answer from it. */
  const nextProbe = new RecentMap<string, number>(MOST_ORIGINS);

  watch.on('lookup', ({ request, asker: { identity } }) => {
    const isForeign = identity.target.startsWith('http') && !identity.target.startsWith(`${origin}/`);
    if (isForeign && (request.options.mode ?? 'cors') === 'cors') identities.set(request, identity);
  });
  watch.on('deliver', ({ request, response }) => {
    const identity = identities.get(request);
    if (!identity || response.source === 'cache') return;
    const { origin } = new URL(identity.target);
    nextProbe.set(origin, Infinity);
    findings.withdraw('cors', origin);
  });
  watch.on('finish', ({ request, error }) => {
    const identity = identities.get(request);
    const wasSent = request.timeline.some(({ name }) => name === 'network-start');
    if (!identity || !wasSent || (error as Error | undefined)?.name !== 'NoConnectionError') return;
    const { origin } = new URL(identity.target);
    if (!navigator.onLine || Date.now() < (nextProbe.get(origin) ?? 0)) return;
    nextProbe.set(origin, Date.now() + PROBE_INTERVAL);
    void lacksCors(watch, request, identity).then((lacks) => {
      if (lacks && nextProbe.get(origin) !== Infinity) findings.add('cors', origin);
    });
  });
}
