import { attributesNamed } from './authored-attributes.js';

/** Holds what the page wrote, so that a copy of the markup, as in a restored page, can be understood too. */
export const RECORD = 'data-network-image';

/**
 * Each of these gets a twin in capitals, which comes before it and holds the page's value. The DOM ignores the twin,
 * but a parser keeps the first of two names that differ only in case, so markup that is saved needs no library.
 */
const TWINNED = ['srcset', 'sizes', RECORD];

/** It ends our `srcset` and `sizes`, which tells them from the page's in a copy too. To a browser it is a space. */
const MARK = ' \t';

type Values = Record<string, string | null>;

/**
 * Puts values of its own in some of a node's attributes. The page can go on writing them, and reads back what it
 * wrote: a framework that hydrates the node would otherwise report that it does not match the server's.
 */
export class AttributeOverride {
  readonly #node: Element;
  #authored: Values = {};
  #written: Values = {};
  #masks: string[] = [];
  #showsInMarkup = false;

  constructor(node: Element) {
    this.#node = node;
    try {
      const recorded = JSON.parse(this.#real(RECORD) || '{}') as Values;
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

  /** `masks` are further properties to put on the node meanwhile. */
  set(values: Values, masks?: object): void {
    for (const [name, value] of Object.entries({ ...this.#written, ...values })) {
      if (this.#real(name) !== this.#written[name]) this.#note(name, this.#real(name));
      this.#written[name] = value && name in values && name !== 'loading' ? value.trim() + MARK : value;
      this.#override(name, this.#written[name]);
    }
    this.#override(RECORD, JSON.stringify(this.#authored));
    if (masks && this.#masks.length === 0) this.#mask(masks);
  }

  giveBack(name: string): void {
    if (!(name in this.#written)) return;
    this.#write(name, this.authored(name));
    this.#node.removeAttributeNS(null, name.toUpperCase());
    delete this.#written[name];
    delete this.#authored[name];
    this.set({});
  }

  /** For a picture that the page's own URL would not give to a copy. */
  showInMarkup(shows: boolean): void {
    this.#showsInMarkup = shows;
    if (this.active) this.set({});
  }

  release(): void {
    if (!this.active) return;
    this.set({});
    for (const name of this.#masks.splice(0)) Reflect.deleteProperty(this.#node, name);
    // Chromium keeps the last candidate's density when it falls back to `src`.
    this.#write('srcset', this.#written.srcset?.split(' ')[0] ?? null);
    // `loading` goes back first, or the browser might begin a load that was to be lazy.
    for (const [name, value] of Object.entries(this.#authored).reverse()) this.#write(name, value);
    this.#write(RECORD, null);
    for (const name of [...TWINNED, 'loading']) this.#node.removeAttributeNS(null, name.toUpperCase());
    this.#authored = {};
    this.#written = {};
  }

  /** A library that morphs the node into a copy of itself hands our own values back. */
  #note(name: string, value: string | null): void {
    this.#authored[name] = value?.endsWith(MARK) ? (this.#authored[name] ?? null) : value;
  }

  #mask(more: object): void {
    const node = this.#node;
    const masks: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(more);
    const isAuthored = (name: string): boolean =>
      name !== RECORD && name === name.toLowerCase() && this.authored(name) !== null;
    masks.getAttribute = { value: (name: string) => this.authored(name.toLowerCase()) };
    masks.hasAttribute = { value: (name: string) => node.getAttribute(name) !== null };
    // WebKit would begin to load a `srcset` that reached the node, even for a moment.
    const assign = (name: string, value: string | null): void => {
      if (!(name in this.#written)) return this.#write(name, value);
      this.#note(name, value);
      this.set({});
    };
    masks.setAttribute = {
      value: (name: string, value: unknown) => assign(name.toLowerCase(), String(value)),
    };
    masks.removeAttribute = { value: (name: string) => assign(name.toLowerCase(), null) };
    const names = (): string[] => Element.prototype.getAttributeNames.call(node).filter(isAuthored);
    masks.getAttributeNames = { value: names };
    masks.attributes = { get: () => attributesNamed(node, names()) };
    for (const name of Object.keys(this.#written)) {
      masks[name] = {
        get: () => this.authored(name) ?? '',
        set: (value: string) => node.setAttribute(name, value),
      };
    }
    this.#masks = Object.keys(masks);
    for (const name of this.#masks) Object.defineProperty(node, name, { ...masks[name], configurable: true });
  }

  #override(name: string, value: string | null): void {
    // Making a twin removes the attribute for a moment, which would begin a load that is to be lazy.
    if (TWINNED.includes(name) || (name === 'loading' && value === 'eager')) {
      const twin = name.toUpperCase();
      const [had, inMarkup] = [
        this.#node.getAttributeNS(null, twin),
        (this.#showsInMarkup ? value : this.#authored[name]) ?? '',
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
