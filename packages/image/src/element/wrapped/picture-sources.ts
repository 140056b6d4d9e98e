/** The `<source>`s that an `<img>` chooses from: those before it in its `<picture>`. */
export function sourcesOf(img: HTMLImageElement): HTMLSourceElement[] {
  const parent = img.parentElement;
  const siblings = parent?.localName === 'picture' ? [...parent.children] : [];
  return siblings
    .slice(0, siblings.indexOf(img))
    .filter((node) => node.localName === 'source') as HTMLSourceElement[];
}

/** The media queries of a `<picture>`, in the window that it is in now. */
export class MediaQueries {
  readonly #known = new Map<string, MediaQueryList>();
  /** A query that has a listener lives as long as its document, and must not keep a removed element alive. */
  readonly #onChange: WeakRef<(environment: boolean) => void>;
  #view: Window | undefined;

  constructor(onChange: (environment: boolean) => void) {
    this.#onChange = new WeakRef(onChange);
  }

  matches({ media, ownerDocument }: HTMLSourceElement): boolean {
    const view = ownerDocument.defaultView ?? window;
    // It may have been moved into a frame, which has a width and a colour scheme of its own.
    if (view !== this.#view) this.#known.clear();
    this.#view = view;
    if (media && !this.#known.has(media)) {
      this.#known.set(media, view.matchMedia(media));
      // In Chromium, a query that is read between a change and the next frame fires no event.
      view.matchMedia(media).onchange = () => this.#onChange.deref()?.(true);
    }
    return !media || this.#known.get(media)!.matches;
  }
}
