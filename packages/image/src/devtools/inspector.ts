import type { RequestQueue } from '@web-volley/core';
import type { ImageLoader } from '../image-loader.js';
import { AdvicePanel } from './advice/advice-panel.js';
import { CachePanel } from './cache/cache-panel.js';
import { create, setText } from './dom.js';
import { OfflinePanel } from './offline/offline-panel.js';
import { RequestLog } from './requests/request-log.js';
import { Waterfall } from './requests/waterfall.js';
import { STYLES } from './styles.js';
import { Tabs } from './tabs.js';
import { Watch, followDefaultLoader } from './watch.js';

/** Drawing more often than this would slow what is being watched. */
const DRAW_INTERVAL = 150;

const WAITING = 'No queue yet. The default loader’s shows here once it is used, or set the queue property.';

// The entry can be imported on a server.
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

/**
 * Shows a queue's requests, what its cache and outbox hold, and mistakes in how the page uses it.
 *
 * @tagname volley-inspector
 */
export class VolleyInspector extends Base {
  readonly #root = this.attachShadow({ mode: 'open' });
  #queue: RequestQueue | undefined;
  #defaultLoader: ImageLoader | undefined;
  #connection: AbortController | undefined;
  #watching: { queue: RequestQueue | undefined; stop: AbortController } | undefined;

  /** The queue to show, in place of the default loader's. */
  get queue(): RequestQueue | undefined {
    return this.#queue;
  }

  set queue(queue: RequestQueue | null | undefined) {
    if (queue != null && typeof queue.identify !== 'function')
      throw new TypeError('queue must come from createRequestQueue(); for a loader, pass loader.queue');
    this.#queue = queue ?? undefined;
    if (this.#connection) this.#watch();
  }

  /** @internal */
  connectedCallback(): void {
    // A value that was assigned before the element was defined hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, 'queue');
    if (early && Reflect.deleteProperty(this, 'queue')) this.queue = early.value as RequestQueue;
    const sheet = new (this.ownerDocument.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync?.(STYLES);
    this.#root.adoptedStyleSheets = [sheet];
    if (this.#connection) return;
    this.#connection = new AbortController();
    followDefaultLoader((loader) => {
      this.#defaultLoader = loader;
      this.#watch();
    }, this.#connection.signal);
    this.#watch();
  }

  /** @internal */
  disconnectedCallback(): void {
    // A move is a removal and an insertion, and should forget nothing.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#connection?.abort();
      this.#watching?.stop.abort();
      this.#connection = this.#watching = this.#defaultLoader = undefined;
      this.#root.replaceChildren();
    });
  }

  #watch(): void {
    const queue = this.#queue ?? this.#defaultLoader?.queue;
    if (this.#watching && this.#watching.queue === queue) return;
    this.#watching?.stop.abort();
    this.#watching = { queue, stop: new AbortController() };
    if (queue) this.#show(queue, this.#watching.stop.signal);
    else this.#root.replaceChildren(create('p', { class: 'empty' }, WAITING));
  }

  #show(queue: RequestQueue, signal: AbortSignal): void {
    const watch = new Watch(queue, signal, () => drawSoon());
    const drawSoon = watch.throttled(DRAW_INTERVAL, () => {
      tabs.draw();
      setText(badge, String(advice.count || ''));
    });
    const memory = (): number | undefined =>
      this.#defaultLoader?.queue === queue
        ? (this.#defaultLoader.cache as { bytes?: number }).bytes
        : undefined;
    const advice = new AdvicePanel(watch, this.ownerDocument);
    const panels = {
      Requests: new Waterfall(watch, new RequestLog(watch)),
      Cache: new CachePanel(watch, memory),
      Offline: new OfflinePanel(watch),
      Advice: advice,
    };
    const tabs = new Tabs(panels);
    const badge = create('span', { class: 'badge' });
    tabs.buttons.at(-1)!.append(' ', badge);
    this.#root.replaceChildren(tabs.list, ...Object.values(panels).map(({ element }) => element));
  }
}
