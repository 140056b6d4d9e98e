import type { PropertyValues, ReactiveController, TemplateResult, nothing } from 'lit';
import type { Size } from '../target-size.js';

export type Status = 'empty' | 'loading' | 'loaded' | 'failed';

/** All that an element does. It has one presenter for as long as it keeps its form. */
export interface Presenter {
  readonly controllers: readonly ReactiveController[];
  readonly status: Status;
  readonly complete: boolean;
  readonly currentSrc: string;
  readonly failure: Error | undefined;
  readonly naturalSize: Size | undefined;
  /** Reads the markup again, without waiting for an update. `environment` says that only a media query has changed. */
  sync(environment?: boolean): void;
  update(changed: PropertyValues): void;
  render(): TemplateResult | typeof nothing;
  decode(): Promise<void>;
  reload(): void;
  /** Loads the original, and keeps it until after the next print. It never rejects. */
  loadForPrinting(): Promise<void>;
  /** The element has been moved to another document. */
  adopted?(): void;
  dispose(): void;
}

/** A move is a removal and an insertion, and should cancel nothing. */
export function ifRemoved(host: Element, callback: () => void): void {
  queueMicrotask(() => host.isConnected || callback());
}

/** As `<img>` rejects a `decode()`. */
export function decodingError(cause: Error | undefined): DOMException {
  const problem = cause?.message || 'The source is missing or has changed, or the element was removed';
  return Object.assign(new DOMException(problem, 'EncodingError'), { cause });
}
