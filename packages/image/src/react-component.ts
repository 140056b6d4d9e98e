import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type ForwardRefExoticComponent,
  type ImgHTMLAttributes,
  type ReactNode,
  type RefAttributes,
  type SyntheticEvent,
} from 'react';
import type { NetworkImage as ImageElement } from './element/network-image.js';

type Optional<Name extends keyof ImageElement> = { [Key in Name]?: ImageElement[Key] | null | undefined };

/** Those of an `<img>`, and those that only `<network-image>` has. */
export interface NetworkImageProps
  extends
    Omit<ImgHTMLAttributes<HTMLImageElement>, 'onError' | 'onProgress' | 'dangerouslySetInnerHTML'>,
    Optional<'default' | 'error' | 'defaultSrc' | 'errorSrc' | 'thumbhash' | 'preview' | 'cacheKey' | 'pin'>,
    Optional<'fade' | 'keepPrevious' | 'native' | 'thumbnail' | 'loader' | 'headers' | 'transform'> {
  /** The image could not be shown. `event.nativeEvent.error` says why. */
  onError?: ((event: SyntheticEvent<HTMLImageElement, ErrorEvent>) => void) | undefined;
  /** Bytes have arrived through the queue. */
  onProgress?: ((event: ProgressEvent) => void) | undefined;
  /** Elements with `slot="placeholder"` or `slot="error"`. They are left out on the server. */
  children?: ReactNode;
}

const TAG = 'network-image';
const hasDom = typeof document !== 'undefined';

/** React 18 warns of a layout effect on the server. */
const useEffectBeforePaint = hasDom ? useLayoutEffect : useEffect;

const neverChanges = () => () => {};

function useIsHydrated(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}

/** React drops what an `<img>` fires before it is hydrated, so this fires that again. */
async function repeatMissedEvent(element: ImageElement, img: HTMLImageElement): Promise<void> {
  if (!element.complete) return;
  let heard = false;
  for (const type of ['load', 'error']) img.addEventListener(type, () => (heard = true), { once: true });
  const event = await element.decode().then(
    () => new Event('load'),
    ({ cause: error }: { cause?: Error }) =>
      error && new ErrorEvent('error', { error, message: error.message }),
  );
  // An image is complete a moment before its own event, which is then not a missed one.
  setTimeout(() => event && !heard && element.complete && img.dispatchEvent(event));
}

export function componentFor(
  defineNetworkImage: () => void,
): ForwardRefExoticComponent<NetworkImageProps & RefAttributes<HTMLImageElement>> {
  // Markup from a server must wait for hydration, or it would begin to load without its `loader` and `headers`.
  if (hasDom && !document.querySelector(TAG)) defineNetworkImage();

  return forwardRef(function NetworkImage(props, ref) {
    const { loader, headers, transform, onProgress, children, loading = 'lazy', ...others } = props;
    const { default: waiting, defaultSrc, error, errorSrc, thumbhash, preview, ...rest } = others;
    const { cacheKey, pin, fade, keepPrevious, native, thumbnail, ...imgProps } = rest;
    const element = useRef<ImageElement>(null);
    const img = useRef<HTMLImageElement>(null);
    const isHydrated = useIsHydrated();
    const mayHaveMissedEvent = useRef(!isHydrated);

    // React gives neither objects nor listeners to a custom element that it hydrates.
    useEffectBeforePaint(() => {
      Object.assign(element.current!, { loader, headers, transform });
      defineNetworkImage();
    }, [loader, headers, transform]);
    useEffectBeforePaint(() => {
      const target = element.current!;
      if (!onProgress) return;
      target.addEventListener('progress', onProgress);
      return () => target.removeEventListener('progress', onProgress);
    }, [onProgress]);
    useEffectBeforePaint(() => {
      if (mayHaveMissedEvent.current) void repeatMissedEvent(element.current!, img.current!);
      // Strict Mode and Suspense run effects again.
      mayHaveMissedEvent.current = false;
    }, []);
    useImperativeHandle(ref, () => img.current!, []);

    return createElement(
      TAG,
      {
        ref: element,
        // The <img> is then laid out as a child of the element's parent.
        style: { display: 'contents' },
        'default-src': waiting ?? defaultSrc,
        'error-src': error ?? errorSrc,
        'cache-key': cacheKey,
        thumbhash,
        preview,
        pin,
        // React 18 would write "false", which turns a flag on.
        fade: fade || undefined,
        'keep-previous': keepPrevious || undefined,
        native: native || undefined,
        thumbnail: thumbnail || undefined,
      },
      createElement('img', { loading, ...imgProps, ref: img }),
      // They would show, and move the page, until the element was defined.
      isHydrated && children,
    );
  });
}
