import type { TemplateResult, nothing } from 'lit';
import type { NaturalSize } from '../layout/natural-sizes.js';
import type { LoadState } from '../load-state.js';
import type { SizeController } from '../viewport/size-controller.js';
import type { StandIn } from './stand-in.js';

/** What there is to show. */
export interface Scene {
  readonly load: LoadState;
  readonly size: SizeController;
  readonly standIn: StandIn;
  /** The size that layout goes by. */
  readonly natural: NaturalSize | undefined;
  /** The next picture is to fade in. */
  readonly fades: boolean;
  /** The selection is being copied, and must hold the image's URL. */
  readonly copying: boolean;
}

/** Shows a scene: in the element's shadow tree, or in the `<img>` that it wraps. */
export interface Display {
  /** While a picture fades in, what stood in for it stays behind it. */
  readonly needsStandIn: boolean;
  /** Resolves once what the last update began is on show. */
  readonly ready?: Promise<unknown>;
  update(scene: Scene): void;
  render(scene: Scene): TemplateResult | typeof nothing;
  /** For after the loss of the GPU. */
  repaint?(): void;
  dispose(): void;
}

const FADE_DURATION = 200;

export function fadeIn(node: Element): Animation {
  return node.animate({ opacity: 0, offset: 0 }, FADE_DURATION);
}
