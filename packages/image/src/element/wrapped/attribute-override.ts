import { attributesNamed } from './authored-attributes.js';
import { mask } from './mask.js';

/** Holds what the page wrote, so that a copy of the markup, as in a restored page, can be understood too. */
export const RECORD = 'data-network-image';

/**
 * Each of these gets a twin in capitals, which comes before it and holds the page's value. The DOM ignores the twin,
 * but a parser keeps the first of two names that differ only in case, so markup that is saved needs no library.
 * `loading` has none, since it must keep its place: Chromium loads a clone at once if its `src` comes first.
 */
const TWINNED = ['srcset', RECORD];

/** It ends our `srcset`, which tells that from the page's in a copy too. To a browser it is a space. */
const MARK = ' \t';

type Values = Record<string, string | null>;

/**
 * Puts values of its own in some of a node's attributes. The page can go on writing them, and reads back what it
 * wrote: a framework that hydrates the node would otherwise report that it does not match the server's.
 */
export class AttributeOverride {
  /** For a picture that the page's own URL would not give to a copy. It applies from the next `set`. */
  showsInMarkup = false;
  readonly #node: Element;
  #authored: Values = {};
  #written: Values = {};
  #unmask: (() => void) | undefined;

  constructor(node: Element) {
    this.#node = node;
    try {
      const recorded = JSON.parse(this.#real(RECORD) || '{}') as Values;
      // Markup that an earlier release has left may have `sizes` too.
      for (const name of ['srcset', 'sizes', 'loading']) {
        if (!(name in recorded)) continue;
        const real = (this.#written[name] = this.#real(name));
        this.#authored[name] = name === 'loading' || real?.endsWith(MARK) ? recorded[name]! : real;
      }
    } catch {
      // It is not a record of ours.
    }
  }

  get active(): boolean {
    return 'srcset' in this.#written;
  }

  /** The page's own value. */
  authored(name: string): string | null {
    if (!(name in this.#written)) return this.#real(name);
    if (this.#real(name) !== this.#written[name]) this.set({});
    return this.#authored[name]!;
  }

  set(values: Values): void {
    for (const [name, value] of Object.entries({ ...this.#written, ...values })) {
      if (this.#real(name) !== this.#written[name]) this.#note(name, this.#real(name));
      this.#written[name] = value && name in values && name !== 'loading' ? value.trim() + MARK : value;
      this.#override(name, this.#written[name]);
    }
    this.#override(RECORD, JSON.stringify(this.#authored));
  }

  /** Until `release`, the node's own methods and properties give and take the page's values. */
  hide(): void {
    this.#unmask ??= mask(this.#node, this.#masks());
  }

  /** With the last one, nothing of ours is left on the node. */
  giveBack(name: string): void {
    if (!(name in this.#written)) return;
    const value = this.authored(name);
    // Chromium keeps the last candidate's density when it falls back to `src`.
    const [url, descriptor] = this.#written[name]?.trim().split(' ') ?? [];
    if (name === 'srcset' && descriptor) this.#write(name, url!);
    this.#erase(name, value);
    delete this.#written[name];
    delete this.#authored[name];
    if (Object.keys(this.#written).length > 0) return this.set({});
    this.#erase(RECORD, null);
    this.#unmask = void this.#unmask?.();
  }

  /** `loading` goes back first, or the browser might begin a load that was to be lazy. */
  release(): void {
    for (const name of ['loading', 'sizes', 'srcset']) this.giveBack(name);
  }

  #erase(name: string, value: string | null): void {
    this.#write(name, value);
    this.#node.removeAttributeNS(null, name.toUpperCase());
  }

  /** A library that morphs the node into a copy of itself hands our own values back. */
  #note(name: string, value: string | null): void {
    this.#authored[name] = value?.endsWith(MARK) ? (this.#authored[name] ?? null) : value;
  }

  #masks(): PropertyDescriptorMap {
    const node = this.#node;
    const isAuthored = (name: string): boolean =>
      name !== RECORD && name === name.toLowerCase() && this.authored(name) !== null;
    // WebKit would begin to load a `srcset` that reached the node, even for a moment.
    const assign = (name: string, value: string | null): void => {
      if (!(name in this.#written)) return this.#write(name, value);
      this.#note(name, value);
      this.set({});
    };
    const names = (): string[] => Element.prototype.getAttributeNames.call(node).filter(isAuthored);
    const reflected = (name: string): PropertyDescriptor => ({
      get: () => this.authored(name) ?? '',
      set: (value: string) => node.setAttribute(name, value),
    });
    return {
      getAttribute: { value: (name: string) => this.authored(name.toLowerCase()) },
      hasAttribute: { value: (name: string) => node.getAttribute(name) !== null },
      setAttribute: { value: (name: string, value: unknown) => assign(name.toLowerCase(), String(value)) },
      removeAttribute: { value: (name: string) => assign(name.toLowerCase(), null) },
      getAttributeNames: { value: names },
      attributes: { get: () => attributesNamed(node, names()) },
      srcset: reflected('srcset'),
      ...(node.localName === 'img' && { loading: reflected('loading') }),
    };
  }

  #override(name: string, value: string | null): void {
    if (TWINNED.includes(name)) {
      const twin = name.toUpperCase();
      const [had, inMarkup] = [
        this.#node.getAttributeNS(null, twin),
        (this.showsInMarkup ? value : this.#authored[name]) ?? '',
      ];
      if (had === null) this.#write(name, null);
      if (had !== inMarkup) this.#node.setAttributeNS(null, twin, inMarkup);
    }
    this.#write(name, value);
  }

  #real(name: string): string | null {
    return Element.prototype.getAttribute.call(this.#node, name);
  }

  #write(name: string, value: string | null): void {
    const { setAttribute, removeAttribute } = Element.prototype;
    if (value === null) removeAttribute.call(this.#node, name);
    else if (value !== this.#real(name)) setAttribute.call(this.#node, name, value);
  }
}
