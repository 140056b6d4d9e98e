import { hasServiceWorker, inBrowser } from '../http/urls.js';
import type { ServerResponse } from '../network-response.js';
import type { Asked } from '../prepared/asked.js';
import type { Profile } from '../profiles.js';
import { ConcurrencyLimit } from '../scheduling/concurrency-limit.js';
import type { Task } from '../scheduling/task.js';
import { after } from '../scheduling/timers.js';
import { isMultiplexed } from './multiplexing.js';

/** A browser's HTTP/1.1 connections to a host. More requests wait inside it, where their priorities are fixed. */
const CONNECTIONS = 6;
/** For bursts of small, quick replies over HTTP/2 or HTTP/3, which would otherwise take a round trip for every six. */
const MOST_IN_A_BURST = 24;
/** About a screenful of small images. */
const MOST_IMAGES = 42;
const LIGHT_BYTES = 128 * 1024;
const LIGHT_DURATION = 1000;
/** Over HTTP/1.1 a connection idles while script reads its reply. Images this quick may wait for it in the browser. */
const QUICK_DURATION = 200;
/** An API call that is out for this long may be a long poll, so others do not wait for it. */
const PATIENCE = 50;
/** The streams that HTTP/2 servers usually allow (RFC 9113 §6.5.2). */
const STREAMS = 100;
const REMEMBERED_ORIGINS = 100;

/** `connected` is there if the transfer may have to wait for a connection inside the browser. */
type Send = (connected?: Promise<void>) => Promise<ServerResponse | undefined>;

/** Whether its time went on the round trip, so that neither the link nor the server is the limit. */
function isLight({ status, streaming, body, requestTime }: ServerResponse): boolean {
  return (
    status > 0 &&
    status < 400 &&
    !streaming &&
    body.length <= LIGHT_BYTES &&
    Date.now() - requestTime < LIGHT_DURATION
  );
}

/** The transfers of one kind to one origin. */
class Lane {
  readonly limit = new ConcurrencyLimit(CONNECTIONS, () => this.#extra());
  readonly #origin: string;
  readonly #profile: Profile;
  /** Oldest first. Kept only where waiting for them might be needless. */
  readonly #impatient = new Set<{ since: number }>();
  #burst = 0;

  constructor(origin: string, profile: Profile, paused: boolean) {
    this.#profile = profile;
    this.limit.paused = paused;
    this.#origin = origin;
  }

  async track(transfer: ReturnType<Send>): ReturnType<Send> {
    const entry = { since: Date.now() };
    // A service worker answers without a connection, and Node opens as many as it needs.
    const needsNoConnection = (): boolean =>
      isMultiplexed(this.#origin) !== false || hasServiceWorker() || !inBrowser();
    const { passesSlow } = this.#profile;
    const watched = passesSlow === 'always' || (passesSlow === 'maybe' && needsNoConnection());
    if (watched) this.#impatient.add(entry);
    // A timer can fire a little early by this clock.
    const stop = after(watched ? PATIENCE + 2 : Infinity, () => this.limit.review());
    let response: ServerResponse | undefined;
    try {
      return (response = await transfer);
    } finally {
      stop();
      this.#impatient.delete(entry);
      const grows = response && this.limit.waiting > 0 && isLight(response);
      this.#burst = grows ? this.#widened(Date.now() - response!.requestTime) : 0;
    }
  }

  /**
   * Image hosts seldom reveal their protocol, and nearly all multiplex. If one does not, its replies wait in the
   * browser and cease to be light.
   */
  #widened(duration: number): number {
    const multiplexed = isMultiplexed(this.#origin);
    if (this.#profile.widens === 'by one')
      return multiplexed ? Math.min(this.#burst + 1, MOST_IN_A_BURST - CONNECTIONS) : 0;
    if (multiplexed === false) return duration < QUICK_DURATION ? MOST_IN_A_BURST - CONNECTIONS : 0;
    return Math.min(this.#burst + CONNECTIONS, MOST_IMAGES - CONNECTIONS);
  }

  #extra(): number {
    const [oldest] = this.#impatient;
    return oldest && Date.now() - oldest.since >= PATIENCE ? STREAMS - CONNECTIONS : this.#burst;
  }
}

interface Origin {
  readonly lanes: Map<string, Lane>;
  /** The transfers that the browser has, oldest first, each as the function that says it has a connection. */
  readonly open: Set<() => void>;
}

/** How many transfers run at once: a fixed total if one is given, and otherwise so many for each origin. */
export class TransferLimits {
  readonly #total: ConcurrencyLimit | undefined;
  readonly #origins = new Map<string, Origin>();
  #paused = false;

  constructor(total: number | undefined) {
    this.#total = total === undefined ? undefined : new ConcurrencyLimit(total);
  }

  set paused(paused: boolean) {
    this.#paused = paused;
    if (this.#total) this.#total.paused = paused;
    for (const { lanes } of this.#origins.values())
      for (const { limit } of lanes.values()) limit.paused = paused;
  }

  limitFor(asked: Asked): ConcurrencyLimit {
    return this.#total ?? this.#laneFor(asked).limit;
  }

  run(asked: Asked, job: Task, send: Send): ReturnType<Send> {
    const limit = this.limitFor(asked);
    const work = this.#total ? () => send() : () => this.#laneFor(asked).track(this.#connect(asked, send));
    // With keepalive the page may be going away. And fetch has sent its request by the time that it returns.
    const atOnce =
      asked.options.keepalive ||
      (asked.profile.leavesAsCalled && !asked.cacheable && !this.#total && limit.hasRoom);
    return atOnce ? work().finally(limit.occupy()) : limit.run(job, work);
  }

  async #connect({ origin }: Asked, send: Send): ReturnType<Send> {
    const { open } = this.#origins.get(origin)!;
    let onConnection = (): void => {};
    const waits = open.size >= CONNECTIONS && inBrowser() && !isMultiplexed(origin);
    const connected = waits ? new Promise<void>((resolve) => (onConnection = resolve)) : undefined;
    open.add(onConnection);
    try {
      return await send(connected);
    } finally {
      open.delete(onConnection);
      [...open][CONNECTIONS - 1]?.();
    }
  }

  #laneFor({ origin: name, profile }: Asked): Lane {
    let origin = this.#origins.get(name);
    if (!origin) {
      if (this.#origins.size % REMEMBERED_ORIGINS === 0) this.#forgetIdle();
      origin = { lanes: new Map(), open: new Set() };
      this.#origins.set(name, origin);
    }
    if (!origin.lanes.has(profile.lane))
      origin.lanes.set(profile.lane, new Lane(name, profile, this.#paused));
    return origin.lanes.get(profile.lane)!;
  }

  #forgetIdle(): void {
    for (const [name, { lanes, open }] of this.#origins) {
      if (open.size === 0 && [...lanes.values()].every(({ limit }) => limit.waiting === 0))
        this.#origins.delete(name);
    }
  }
}
