import type { Priority } from '@web-volley/core';
import type { PropertyValues, ReactiveController, TemplateResult, nothing } from 'lit';
import type { ImageLoader } from '../../image-loader.js';
import { provenanceOf } from '../../loaded-image.js';
import type { ImageElement } from '../image-element.js';
import type { PageMember } from '../page/members.js';
import { delist, enlist } from '../page/page-events.js';
import { holdForPrinting } from '../page/printing.js';
import { decodingError, ifRemoved, type Presenter, type Status } from '../presenter.js';
import { signatureOf, type ImageSpec } from '../source/image-spec.js';
import { Follower } from './follower.js';
import { LoadController, type Subject } from './load-controller.js';
import { urlOf, type LoadEvent, type NewSource } from './load-state.js';
import { Load } from './load.js';
import type { NaturalSize } from './natural-sizes.js';
import { StandIn } from './stand-in.js';

const FADE_DURATION = 200;

export function fadeIn(node: Element): Animation {
  return node.animate({ opacity: 0, offset: 0 }, FADE_DURATION);
}

/** What the two forms have in common: they load a spec, fire its events, and have something to show meanwhile. */
export abstract class LoadingPresenter implements Presenter, Subject, PageMember, ReactiveController {
  readonly host: ImageElement;
  readonly load: Load = new Load((event) => this.#onChange(event));
  readonly controller: LoadController;
  readonly controllers: readonly ReactiveController[];
  readonly follower: Follower = new Follower(this);
  protected readonly standIn: StandIn;
  /** The size that layout goes by. As with an `<img>`, the last picture's holds until the next is known. */
  protected natural: NaturalSize | undefined;
  /** Resolves once what the last update began is on show. */
  protected ready: Promise<unknown> | undefined;
  /** Of the spec that is loading. */
  protected signature: string | undefined;
  #loader: ImageLoader | undefined;
  #announced: { arrivals: number; failure?: Error } = { arrivals: 0 };
  #shownArrivals = 0;

  /** `node` is the one whose box counts. */
  constructor(host: ImageElement, node: Element) {
    this.host = host;
    this.standIn = new StandIn(host);
    this.controller = new LoadController(this, node);
    this.controllers = [this, this.controller, this.controller.visibility, this.controller.size];
  }

  abstract readonly isEager: boolean;
  /** Whether what stands in for the picture still has to, though that is there. */
  protected abstract readonly needsStandIn: boolean;
  /** Whether anything that is on show depends on the box. An element that only waits is spared an update. */
  protected abstract readonly dependsOnBox: boolean;
  abstract sync(environment?: boolean): void;
  abstract render(): TemplateResult | typeof nothing;
  /** What the markup asks for now. */
  protected abstract readSpec(): ImageSpec | undefined;
  protected abstract show(fades: boolean, changed: PropertyValues): void;

  get priority(): Priority {
    const priority = this.fetchPriority;
    return priority === 'high' || priority === 'low' ? priority : 'normal';
  }

  get status(): Status {
    return this.load.state.status;
  }

  get complete(): boolean {
    return this.isCurrent ? this.status !== 'loading' : !this.readSpec();
  }

  get currentSrc(): string {
    return urlOf(this.load.state);
  }

  get failure(): Error | undefined {
    return this.load.state.failure;
  }

  get naturalSize(): NaturalSize | undefined {
    return this.load.isSized && this.isCurrent ? this.load.natural : undefined;
  }

  get hasIntrinsicSize(): boolean {
    return this.natural !== undefined || this.failure !== undefined;
  }

  protected get fetchPriority(): string {
    return this.host.fetchPriority;
  }

  /** False between a change of source and the update that follows it. */
  protected get isCurrent(): boolean {
    return signatureOf(this.readSpec()) === this.signature;
  }

  hostConnected(): void {
    enlist(this);
  }

  hostDisconnected(): void {
    ifRemoved(this.host, () => delist(this));
  }

  onBox(): void {
    if (this.dependsOnBox) this.host.requestUpdate();
  }

  onFailure(error: Error): boolean {
    this.follower.onFailure(error);
    return false;
  }

  update(changed: PropertyValues): void {
    const { host, load, controller } = this;
    const { arrivals, arrival, browserUrl } = load.state;
    const isNew = arrivals !== this.#shownArrivals && arrival !== 'memory';
    const fades = Boolean(host.fade) && isNew && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    const isCovered = (load.layers.top ?? browserUrl) && !fades && !this.needsStandIn;
    this.#shownArrivals = arrivals;
    const need = this.failure ? 'failed' : 'waiting';
    this.standIn.update(controller.size.box && !isCovered ? need : undefined, load.layers.get('reply'));
    this.#updateNatural();
    this.show(fades, changed);
  }

  async decode(): Promise<void> {
    this.sync();
    const letGo = this.controller.hold();
    const { generation } = this.load.state;
    if (await this.settled().finally(letGo)) return;
    throw decodingError(this.load.state.generation === generation ? this.failure : undefined);
  }

  reload(): void {
    this.sync();
    this.controller.retry('reload');
  }

  /** The server may have a newer version. */
  renew(): void {
    this.controller.renew();
  }

  async loadForPrinting(): Promise<void> {
    this.sync();
    holdForPrinting(this);
    if (await this.settled()) await this.controller.pictures.original.show();
    await this.#rendered();
  }

  adopted(): void {
    this.controller.size.unwatch();
  }

  dispose(): void {
    delist(this);
    this.controller.dispose();
  }

  /** Starts over if the source or the loader has changed. */
  protected follow(signature: string, source: NewSource): void {
    const { loader, keepPrevious } = this.host;
    if (signature === this.signature && loader === this.#loader) return this.controller.review();
    this.signature = signature;
    this.#loader = loader;
    this.controller.restart({ ...source, keepsPrevious: source.keepsPrevious || Boolean(keepPrevious) });
  }

  /** Resolves with true once a picture is shown, and with false on a failure, a new source or removal. */
  protected async settled(): Promise<boolean> {
    const { load, host } = this;
    const [{ generation }, wasConnected] = [load.state, host.isConnected];
    const outcome = (): boolean | undefined => {
      const { spec, failure, status, awaitsOriginal, browserUrl } = load.state;
      if (load.state.generation !== generation || !spec || failure) return false;
      const hasPicture = browserUrl ?? load.layers.get('picture') ?? spec.options.withOriginal;
      return status === 'loaded' && !awaitsOriginal && hasPicture ? true : undefined;
    };
    while (outcome() === undefined && (host.isConnected || !wasConnected)) await load.nextChange();
    // A `load` listener may remove the element meanwhile.
    const isUp = outcome() ?? false;
    await this.#rendered();
    return isUp;
  }

  protected fire(makeEvent: () => Event): void {
    this.host.dispatchEvent(makeEvent());
  }

  #onChange(event?: LoadEvent): void {
    // Nothing would show of these.
    if (event?.type === 'request' || (event?.type === 'header' && this.controller.size.box?.fixed)) return;
    const { status, arrivals, awaitsOriginal, failure: error, generation } = this.load.state;
    const announced = this.#announced;
    const isLoad = status === 'loaded' && !awaitsOriginal && arrivals !== announced.arrivals;
    const isError = error && error !== announced.failure;
    this.#announced = { arrivals: isLoad ? arrivals : announced.arrivals, failure: error };
    this.host.requestUpdate();
    if (!isLoad && !isError) return;
    // After the update that shows it, and only if the source is still the same.
    void this.#rendered().then(() => {
      if (generation !== this.load.state.generation) return;
      this.fire(() =>
        error ? new ErrorEvent('error', { error, message: error.message }) : new Event('load'),
      );
    });
  }

  async #rendered(): Promise<void> {
    if (!this.host.isConnected) return;
    await this.host.updateComplete;
    // A later update may take over from the one that is awaited.
    for (let awaited; awaited !== this.ready;) await (awaited = this.ready);
  }

  #updateNatural(): void {
    const { natural, layers } = this.load;
    const preview = layers.get('preview');
    const standInSize = this.standIn.natural ?? (preview && provenanceOf(preview).natural);
    // A stand-in does not reshape a box that has been reserved.
    const fallback = this.host.width && this.host.height ? undefined : standInSize;
    if (natural) this.natural = natural;
    else if (this.status === 'loading') this.natural ??= fallback;
    else if (this.controller.size.box) this.natural = fallback;
  }
}
