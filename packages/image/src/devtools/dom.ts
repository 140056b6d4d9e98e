// The inspector does without Lit. Beside standalone.js, a second copy would need more of a Trusted Types policy.

/** Strings among `children` become text nodes, so nothing that is shown can be taken for markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function button(label: string, onClick: () => unknown): HTMLButtonElement {
  const element = create('button', { type: 'button' }, label);
  element.addEventListener('click', onClick);
  return element;
}

/** Writing the same text again would cost a layout, and make a live region speak again. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Makes `children` the children of `parent`. Those that stay in order are not moved, and so keep the focus. */
export function setChildren(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

export type Pair = readonly [name: string, value: string];

/** Names and values under a title; nothing if there are none. */
export function pairList(title: string, pairs: readonly Pair[]): Node[] {
  const items = pairs.flatMap(([name, value]) => [create('dt', {}, name), create('dd', {}, value)]);
  return pairs.length > 0 ? [create('p', { class: 'title' }, title), create('dl', {}, ...items)] : [];
}
