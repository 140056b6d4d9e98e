// Where an element's image has got to, as a pure function of what has happened.
import type { Status } from '../presenter.js';
import type { ImageSpec } from '../source/image-spec.js';
import type { Rendition } from '../source/rendition.js';
import type { NaturalSize } from './natural-sizes.js';

/** Why a request is made: `reload()`, the failure of the page's own `<img>`, a change on the server, or a new size. */
export type Occasion = 'reload' | 'failure' | 'change' | 'resize';

/** `'update'` is a newer version of an image that has been delivered. */
export type Arrival = 'memory' | 'loaded' | 'update';

/** What a picture was loaded for, and what is known of its file. This outlasts the picture. */
export interface Shown extends Rendition {
  /** In the file's own pixels. */
  readonly natural: NaturalSize;
  readonly fingerprint?: number;
  /** The file itself, where that may not be had again. */
  readonly file?: Blob;
}

export interface LoadState {
  readonly spec?: ImageSpec;
  /** Counts the changes of source, by which late news is told from current. */
  readonly generation: number;
  readonly status: Status;
  /** Counts the pictures that were news to the page. Each is due a `load` event. */
  readonly arrivals: number;
  readonly arrival?: Arrival;
  readonly failure?: Error;
  readonly occasion?: Occasion;
  /** While the browser is in charge: the URL that it has loaded, or '' until it has. */
  readonly browserUrl?: string;
  /** The last source's picture stays up until this one's is there or has failed. */
  readonly keepsPrevious?: boolean;
  /** What is loading, or was when it failed. */
  readonly wanted?: Rendition;
  /** Its natural size, from its header. */
  readonly expected?: NaturalSize;
  readonly shown?: Shown;
  /** A copy is up, and the file that is to go under it has yet to come. */
  readonly awaitsOriginal?: boolean;
  /** The picture has been invalidated, and no other has come. */
  readonly isOutdated?: boolean;
}

/** After a handover between the browser and the queue it is still the same image. */
export interface NewSource extends Pick<LoadState, 'spec' | 'occasion' | 'browserUrl' | 'keepsPrevious'> {
  readonly isHandover?: boolean;
}

export type LoadEvent =
  | ({ type: 'source' } & NewSource)
  | { type: 'retry'; occasion?: Occasion }
  | { type: 'outdated' }
  | { type: 'browser'; url: string; isNews: boolean }
  | { type: 'request'; rendition: Rendition }
  | { type: 'header'; size: NaturalSize }
  | { type: 'picture'; shown: Shown; arrival: Arrival; awaitsOriginal: boolean }
  /** It has come, or cannot be had. */
  | { type: 'original' }
  | { type: 'density'; density: number }
  /** With no `error`, the picture that is up stays. */
  | { type: 'failure'; error?: Error };

export const NOTHING_LOADED: LoadState = { generation: 0, status: 'empty', arrivals: 0 };

/** The URL that is shown, or else the one that is loading or has failed. */
export function urlOf({ shown, wanted }: LoadState): string {
  return (shown ?? wanted)?.finalUrl ?? '';
}

function withPicture(state: LoadState, event: LoadEvent & { type: 'picture' }): LoadState {
  const { shown, awaitsOriginal } = event;
  const isSameFile = shown.fingerprint === state.shown?.fingerprint;
  const arrival = state.occasion === 'change' && !isSameFile ? 'update' : event.arrival;
  const isNews = state.status !== 'loaded' || shown.finalUrl !== urlOf(state) || arrival === 'update';
  return {
    ...state,
    ...{ shown, arrival, awaitsOriginal, occasion: undefined },
    status: awaitsOriginal ? state.status : 'loaded',
    arrivals: state.arrivals + Number(isNews),
    isOutdated: state.isOutdated && isSameFile,
  };
}

export function nextLoadState(state: LoadState, event: LoadEvent): LoadState {
  const { generation, arrivals } = state;
  switch (event.type) {
    case 'source': {
      const { spec, occasion, browserUrl, keepsPrevious, isHandover } = event;
      const status = spec ? 'loading' : 'empty';
      const source = { spec, occasion, browserUrl, keepsPrevious };
      return { ...source, status, arrivals, generation: generation + Number(!isHandover) };
    }
    case 'retry': {
      const [status, occasion] = [
        state.spec ? 'loading' : 'empty',
        event.occasion ?? state.occasion,
      ] as const;
      return { ...state, status, occasion, failure: undefined, isOutdated: false, awaitsOriginal: false };
    }
    case 'outdated':
      return { ...state, occasion: 'change', isOutdated: true };
    case 'browser': {
      const status = event.url ? 'loaded' : 'loading';
      return { ...state, status, browserUrl: event.url, arrivals: arrivals + Number(event.isNews) };
    }
    case 'request':
      return { ...state, wanted: event.rendition };
    case 'header':
      return { ...state, expected: event.size };
    case 'picture':
      return withPicture(state, event);
    case 'original':
      return { ...state, status: 'loaded', awaitsOriginal: false };
    case 'density':
      return { ...state, shown: state.shown && { ...state.shown, density: event.density } };
    case 'failure': {
      const occasion = state.occasion === 'reload' ? 'reload' : undefined;
      const failed = {
        status: 'failed',
        failure: event.error,
        shown: undefined,
        expected: undefined,
      } as const;
      return { ...state, ...(event.error && failed), occasion, awaitsOriginal: false };
    }
  }
}
