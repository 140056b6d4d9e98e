import { button, create } from './dom.js';

/** One page of the inspector. Only the one on show is drawn. */
export interface Panel {
  readonly element: HTMLElement;
  draw(): void;
}

/** Tabs as the ARIA Authoring Practices describe them: one stop for Tab, and the arrows, Home and End within. */
export class Tabs {
  readonly list: HTMLElement = create('div', { role: 'tablist', 'aria-label': 'Inspector' });
  readonly buttons: readonly HTMLButtonElement[];
  readonly #panels: readonly Panel[];
  #selected = 0;

  constructor(panels: Record<string, Panel>) {
    this.#panels = Object.values(panels);
    this.buttons = Object.entries(panels).map(([name, { element }], index) => {
      const tab = button(name, () => this.#select(index));
      Object.assign(tab, { id: `${name}-tab`, role: 'tab' }).setAttribute('aria-controls', name);
      Object.assign(element, { id: name, role: 'tabpanel' }).setAttribute('aria-labelledby', tab.id);
      return tab;
    });
    this.list.append(...this.buttons);
    this.list.addEventListener('keydown', (event) => this.#onKey(event));
    this.#select(0);
  }

  draw(): void {
    this.#panels[this.#selected]!.draw();
  }

  #select(selected: number): void {
    this.#selected = selected;
    this.buttons.forEach((tab, index) => {
      tab.ariaSelected = String(index === selected);
      tab.tabIndex = index === selected ? 0 : -1;
      this.#panels[index]!.element.hidden = index !== selected;
    });
    this.draw();
  }

  #onKey(event: KeyboardEvent): void {
    const { length } = this.buttons;
    const next = { ArrowLeft: this.#selected - 1, ArrowRight: this.#selected + 1, Home: 0, End: -1 }[
      event.key
    ];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.#select((next + length) % length);
    this.buttons[this.#selected]!.focus();
  }
}
