import type { Priority } from '@web-volley/core';
import type { ImageLoader } from '../../image-loader.js';
import type { ImageAttributes } from '../attributes.js';
import type { LoadController } from '../load-controller.js';
import { ImageSpec, signatureOf } from './image-spec.js';
import { WrappedImage, findWrapped, type Wrapper } from './wrapped-image.js';

/** The browser follows a change of source by itself, so all that it loads counts as one image. */
const BROWSERS_IMAGE = 'browser';
const UNKNOWN = 'unknown';

/** Reads what an element is to show, from its attributes or from the `<img>` that it wraps, and has it loaded. */
export class SourceController {
  wrapped: WrappedImage | undefined;
  readonly #host: ImageAttributes & Wrapper;
  readonly #load: LoadController;
  readonly #onBrowserLoad: () => void;
  #signature = '';
  #loader: ImageLoader | undefined;
  #announcedUrl: string | undefined;
  #sizes: string | null | undefined;
  #urgency: string | undefined;

  constructor(host: ImageAttributes & Wrapper, load: LoadController, onBrowserLoad: () => void) {
    this.#host = host;
    this.#load = load;
    this.#onBrowserLoad = onBrowserLoad;
  }

  /** While the browser is in charge of a wrapped `<img>`: the URL that it has loaded, or '' until it has. */
  get browserUrl(): string | undefined {
    return this.wrapped?.browserUrl;
  }

  /** False between a change of source and the update that follows it. */
  get isCurrent(): boolean {
    if (this.browserUrl) return this.wrapped!.img.complete;
    return (
      (!this.wrapped && !this.#host.isUpdatePending) || this.#signatureOf(this.#spec()) === this.#signature
    );
  }

  get isEmpty(): boolean {
    return !this.#spec();
  }

  get isEager(): boolean {
    const { wrapped } = this;
    const imgIsEager =
      wrapped?.browserUrl === undefined && wrapped && !/^lazy$/i.test(wrapped.authored('loading') ?? '');
    return imgIsEager || /^eager$/i.test(this.#host.loading);
  }

  get priority(): Priority {
    const priority = this.wrapped?.img.getAttribute('fetchpriority') ?? this.#host.fetchPriority;
    return priority === 'high' || priority === 'low' ? priority : 'normal';
  }

  /** An `<img>` keeps its picture when it is the `environment` that calls for another, and so does this. */
  sync(environment: boolean = false): void {
    const host = this.#host;
    const load = this.#load;
    this.#findWrapped();
    this.wrapped?.review(Boolean(host.headers ?? host.transform), Boolean(host.native));
    const spec = this.#spec();
    const signature = this.#signatureOf(spec);
    if (signature !== this.#signature || host.loader !== this.#loader) {
      // The queue takes over after a failure, and a `decode()` that is waiting goes on waiting.
      const isHandover = this.#signature === BROWSERS_IMAGE && spec && load.state.spec;
      const failedInImg = Boolean(
        this.wrapped?.isTakenOver && [BROWSERS_IMAGE, UNKNOWN].includes(this.#signature),
      );
      this.#signature = signature;
      this.#loader = host.loader;
      this.#announcedUrl = undefined;
      load.restart(spec, environment || Boolean(host.keepPrevious), Boolean(isHandover), failedInImg);
    }
    this.#followBrowser();
  }

  /** It has to act at once, before the browser begins to load what has changed. */
  readonly onChildChange = (environment?: boolean): void => {
    const [sizes, urgency] = [this.#sizes, this.#urgency];
    this.sync(environment);
    this.#sizes = this.wrapped?.attributes.sizes;
    if (sizes !== this.#sizes && this.#load.state.shown) this.#load.size.measureSoon();
    this.#urgency = `${this.isEager} ${this.priority}`;
    if (urgency !== this.#urgency) this.#load.review();
    this.#host.requestUpdate();
  };

  #followBrowser(): void {
    const url = this.browserUrl;
    if (url === undefined || url === this.#announcedUrl) return;
    this.#announcedUrl = url;
    this.#load.state.status = url ? 'loaded' : 'loading';
    this.#load.state.changed();
    this.#load.review();
    if (url) this.#onBrowserLoad();
  }

  /** An element with a source of its own wraps nothing. */
  #findWrapped(): void {
    const host = this.#host;
    const img = host.src || host.srcset ? null : findWrapped(host);
    if (img === (this.wrapped?.img ?? null)) return;
    this.wrapped?.dispose();
    this.wrapped = img ? new WrappedImage(host, img, this.onChildChange) : undefined;
    this.#signature = UNKNOWN;
    this.#load.watchAnew();
    host.requestUpdate();
  }

  #spec(): ImageSpec | undefined {
    const spec = new ImageSpec(this.#host, () => this.wrapped?.attributes ?? this.#host);
    return spec.src || spec.srcset ? spec : undefined;
  }

  #signatureOf(spec: ImageSpec | undefined): string {
    return this.browserUrl === undefined ? signatureOf(spec) : BROWSERS_IMAGE;
  }
}
