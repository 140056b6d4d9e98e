// Saving, dragging and copying are to give the original, and not a reduced copy or an object URL.
import { urlOf } from '../loading/load-state.js';
import { members, type PageMember } from './members.js';

/** A pointer that rests this long on a picture may be about to use it. One that passes, or a finger that scrolls, is not. */
const DWELL = 150;

/** One element at a time holds its original for the pointer. */
let holder: PageMember | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function memberAt(event: Event): PageMember | undefined {
  const path = event.composedPath();
  const isPicture = /^(img|canvas)$/.test((path[0] as Element).localName);
  return isPicture ? members.get(path.find((target) => members.has(target))!) : undefined;
}

function holdOriginal(member: PageMember | undefined, purpose: 'rest' | 'menu' | 'drag' = 'rest'): void {
  if (!member?.load.state.shown) return;
  if (holder !== member) holder?.controller.pictures.original.hide();
  const { original } = (holder = member).controller.pictures;
  void (purpose === 'drag' ? original.show() : original.showToMenu(purpose === 'menu'));
}

function onPointer(event: PointerEvent): void {
  const member = event.type === 'pointerout' ? undefined : memberAt(event);
  clearTimeout(timer);
  if (event.type === 'pointerdown' && event.pointerType === 'mouse')
    holdOriginal(member, event.button === 2 ? 'menu' : 'drag');
  else if (member) timer = setTimeout(holdOriginal, DWELL, member);
}

function onDragStart(event: DragEvent): void {
  const member = memberAt(event);
  const url = member && urlOf(member.load.state);
  const data = event.dataTransfer;
  if (!url || !data) return;
  const picture = event.composedPath()[0] as Element;
  const link = event.composedPath().find((target) => (target as Element).matches?.('a[href]')) as
    HTMLAnchorElement | undefined;
  // Made in a document without a window, it loads nothing.
  const img = Object.assign(document.implementation.createHTMLDocument().createElement('img'), {
    src: url,
    alt: (event.target as Element).getAttribute('alt') ?? picture.getAttribute('alt') ?? '',
  });
  // As with an `<img>`, a link around it is what a drop opens.
  for (const type of ['text/uri-list', 'text/plain']) data.setData(type, link?.href ?? url);
  data.setData('text/html', img.outerHTML);
}

function onCopy(this: Window): void {
  const selection = this.getSelection();
  if (!selection || selection.isCollapsed) return;
  for (const [element, member] of members)
    if (selection.containsNode(element as Node, true)) member.beforeCopy?.();
}

export function listenForGestures(view: Window): void {
  const options = { capture: true, passive: true };
  for (const type of ['pointerover', 'pointerdown', 'pointerout'] as const)
    view.addEventListener(type, onPointer, options);
  view.addEventListener('contextmenu', (event) => holdOriginal(memberAt(event), 'menu'), options);
  view.addEventListener('dragstart', onDragStart, true);
  for (const type of ['copy', 'cut']) view.addEventListener(type, onCopy, true);
}

/** Lets go of an element that has left the page. */
export function forgetHolder(member: PageMember): void {
  if (holder === member) holder = undefined;
}
