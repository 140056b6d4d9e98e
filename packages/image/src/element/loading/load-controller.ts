import type { Priority } from '@web-volley/core';
import type { ReactiveController } from 'lit';
import { previewOptions } from '../../loader/previews.js';
import { PicturePin } from '../../pins/picture-pin.js';
import { absoluteUrl } from '../../urls.js';
import type { ImageElement } from '../image-element.js';
import { ifRemoved } from '../presenter.js';
import { renditionFor } from '../source/rendition.js';
import { FarPicture } from '../viewport/far-picture.js';
import { noteOnScreen, wasOnScreen } from '../viewport/last-seen.js';
import { SizeController, type Measured } from '../viewport/size-controller.js';
import { VisibilityController } from '../viewport/visibility-controller.js';
import type { NewSource, Occasion } from './load-state.js';
import type { Load } from './load.js';
import { PictureLoader, type FailureListener, type Pace } from './picture-loader.js';
import { SideRequest } from './side-request.js';

/** What the controller needs of its presenter. */
export interface Subject extends Measured, FailureListener {
  readonly host: ImageElement;
  readonly load: Load;
  readonly isEager: boolean;
  readonly priority: Priority;
  /** There is a new box, or none any more. */
  onBox(): void;
}

/** Decides when an element loads, from its source, its box and its distance from the screen. */
export class LoadController implements ReactiveController {
  readonly size: SizeController;
  readonly visibility: VisibilityController;
  readonly pictures: PictureLoader;
  readonly #subject: Subject;
  readonly #load: Load;
  readonly #far: FarPicture;
  /** For an image that is left to the browser. Any other gets its preview from the loader. */
  #preview: SideRequest | undefined;
  #pin: PicturePin | undefined;
  /** A removed element stops loading until it is put back or gets another source, even if it is eager. */
  #place: 'new' | 'connected' | 'removed' = 'new';
  #holds = 0;
  #isOnScreen = false;

  constructor(subject: Subject, node: Element) {
    const { host, load } = subject;
    this.#subject = subject;
    this.#load = load;
    this.size = new SizeController(host, node, subject, (isNew) => this.#onMeasure(isNew));
    this.visibility = new VisibilityController(host, node, () => this.review());
    this.pictures = new PictureLoader(host, node, load, subject, (wasOutdated) =>
      this.#onPicture(wasOutdated),
    );
    this.#far = new FarPicture(load.layers);
  }

  hostConnected(): void {
    const isMove = this.#place === 'connected';
    this.#place = 'connected';
    if (!isMove) this.size.unwatch();
    if (!isMove && this.#load.state.failure) this.retry();
    else this.review();
  }

  hostDisconnected(): void {
    ifRemoved(this.#subject.host, () => {
      this.#place = 'removed';
      this.#isOnScreen = false;
      this.#stop();
      this.pictures.original.stop();
      this.#load.layers.clear();
      this.#load.changed();
    });
  }

  /** Starts over. What was loading never paints. */
  restart(source: NewSource): void {
    const { layers } = this.#load;
    if (this.#place === 'removed') this.#place = 'new';
    this.#load.dispatch({ type: 'source', ...source });
    layers.set('previous', source.spec && source.keepsPrevious ? layers.top : undefined);
    layers.clear('previous');
    this.retry();
  }

  retry(occasion?: Occasion): void {
    this.#stop();
    this.pictures.original.stop();
    this.#pin?.forget();
    this.#load.layers.set('reply', undefined);
    this.#load.dispatch({ type: 'retry', occasion });
    this.review();
  }

  /** The server may have a newer version. The picture stays up until that is there, and if it never comes. */
  renew(hasPicture: boolean = this.#load.state.status === 'loaded'): void {
    if (!hasPicture) return this.retry();
    this.#stop();
    this.#load.dispatch({ type: 'outdated' });
    this.review();
  }

  /** A held element loads, and keeps its picture, wherever it is. The picture outlasts the hold until the next review. */
  hold(): () => void {
    this.#holds++;
    this.review();
    return () => this.#holds--;
  }

  /** Does what the element's state now calls for. */
  review(): void {
    const { host, isEager, priority } = this.#subject;
    const { size, visibility } = this;
    const { spec } = this.#load.state;
    this.#reviewPin();
    const insists = isEager || this.#pin?.isWaiting;
    const urgent = visibility.zone === 'visible' || this.#holds > 0 || (this.#place !== 'removed' && insists);
    if (urgent || visibility.zone === 'near') {
      size.watch();
      this.#far.comeBack(() => this.#onMeasure(true));
      this.#advance(urgent ? priority : 'preload');
    } else if (visibility.zone !== 'unknown') {
      this.#rest(visibility.zone === 'hidden');
    } else if (size.box && (size.box.levelWithViewport || wasOnScreen(spec))) {
      // The observers report only after the first paint, and what is in memory should be in that paint.
      this.#advance('memory');
    } else if (!size.box && host.isConnected && spec?.isLoaderWarm) {
      size.measureEarly(wasOnScreen(spec));
    }
    this.#followScale();
    this.#noteOnScreen();
  }

  dispose(): void {
    this.visibility.stop();
    this.#holds = 0;
    this.restart({});
    this.size.unwatch();
  }

  #rest(isHidden: boolean): void {
    const { state, layers } = this.#load;
    const hadBox = this.size.box;
    this.size.unwatch();
    this.pictures.cancel();
    this.#preview?.stop();
    // An `<img>` that is to hold the file goes on holding it.
    const isHeld =
      state.spec?.options.withOriginal && layers.get('picture')?.source instanceof HTMLImageElement;
    if (!isHidden && !isHeld) this.#far.leave();
    if (hadBox) this.#subject.onBox();
  }

  #advance(pace: Pace): void {
    const box = this.size.ownBox;
    const { spec, failure, status, browserUrl } = this.#load.state;
    if (!spec || !box || failure || this.#far.isPacked) return;
    if (browserUrl === undefined) return this.pictures.pursue(box, pace);
    if (!spec.preview || status !== 'loading') return this.#preview?.stop();
    this.#preview ??= new SideRequest(this.#load.layers, 'preview');
    void this.#preview.start(spec.loader, absoluteUrl(spec.preview, spec.base), previewOptions(spec.options));
  }

  #onMeasure(isNew: boolean): void {
    const { box, ownBox } = this.size;
    if (box) this.pictures.suit(box, ownBox!);
    if (isNew) this.#subject.onBox();
    this.review();
  }

  #onPicture(wasOutdated: boolean): void {
    // Removing the old version has removed its pin.
    if (wasOutdated) this.#pin?.forget();
    // The box may have changed meanwhile, or be about to.
    this.size.confirmOnceSettled();
    this.#reviewPin();
  }

  #noteOnScreen(): void {
    const { zone } = this.visibility;
    const { spec } = this.#load.state;
    if (!spec || zone === 'unknown' || zone === 'hidden') return;
    if (zone === 'visible' || this.#isOnScreen) noteOnScreen(spec, zone === 'visible');
    this.#isOnScreen = zone === 'visible';
  }

  /** Only a picture that was made for its box can be too small for a zoom. */
  #followScale(): void {
    const { shown } = this.#load.state;
    const isMadeForBox =
      this.#load.layers.get('picture')?.source instanceof ImageBitmap || shown?.finalUrl !== shown?.url;
    this.size.followScale(this.visibility.zone === 'visible' && isMadeForBox);
  }

  #reviewPin(): void {
    const { host } = this.#subject;
    if (!host.pin) return void (this.#pin = undefined);
    (this.#pin ??= new PicturePin(host)).review(this.#load.state.spec, () => {
      const { spec, shown, browserUrl } = this.#load.state;
      const { box, ownBox } = this.size;
      return shown ?? (browserUrl === undefined ? undefined : box && renditionFor(spec!, box, ownBox!));
    });
  }

  #stop(): void {
    this.pictures.cancel();
    this.#preview?.stop();
    this.#far.forget();
  }
}
