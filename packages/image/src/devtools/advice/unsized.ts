import type { NetworkImage } from '../../element/network-image.js';
import { counted } from '../format.js';
import { redactUrl } from '../redact.js';
import { boxOf } from './elements.js';
import type { Findings } from './finding.js';

/** So many siblings of one tag, each with an image, are a list. */
const SHORTEST_LIST = 4;
/** How far above an image its list may be. */
const DEEPEST_ITEM = 6;
const MOST_TRIED = 60;
/** In CSS pixels. Centring in a cell that stays put moves a picture by half as much. */
const SQUEEZE = 8;

function ancestorsOf(element: Element, most: number = Infinity): Element[] {
  const chain = [element];
  while (chain.length <= most) {
    const last = chain.at(-1)!;
    const parent = last.parentElement ?? (last.parentNode as ShadowRoot | null)?.host;
    if (!parent) break;
    chain.push(parent);
  }
  return chain;
}

/** Gives a function that finds the list that an image is in, and that list's items. */
function listsOf(all: NetworkImage[]): (element: Element) => [list: Element, items: Element[]] | undefined {
  const holders = new Map<Element, Set<Element>>();
  for (const chain of all.map((element) => ancestorsOf(element, DEEPEST_ITEM))) {
    chain
      .slice(1)
      .forEach((parent, at) => holders.set(parent, (holders.get(parent) ?? new Set()).add(chain[at]!)));
  }
  return (element) => {
    const chain = ancestorsOf(element, DEEPEST_ITEM);
    for (const [at, parent] of chain.slice(1).entries()) {
      const items = [...holders.get(parent)!].filter(({ localName }) => localName === chain[at]!.localName);
      if (items.length >= SHORTEST_LIST) return [parent, items];
    }
    return undefined;
  };
}

function hasNoShape(element: NetworkImage): boolean {
  const box = boxOf(element);
  const hasAttributes = ['width', 'height'].every((side) =>
    /^\s*[\d.]+(px)?\s*$/.test(box.getAttribute(side) ?? ''),
  );
  return !hasAttributes && getComputedStyle(box).aspectRatio.startsWith('auto') && box.offsetHeight > SQUEEZE;
}

/**
 * CSS has too many ways to give a size for reading them all, so the pictures get another shape for a moment that
 * is never painted. An animation does that with no change to the DOM.
 */
function dependsOnPictures(list: Element, items: Element[], boxes: HTMLElement[]): boolean {
  const measure = (): number[] => {
    const { left, top, height } = list.getBoundingClientRect();
    const places = items.map((item) => item.getBoundingClientRect());
    const [x, y] = [list.scrollLeft - left, list.scrollTop - top];
    return [height, ...places.flatMap((place) => [place.left + x, place.top + y])];
  };
  const scrolls = ancestorsOf(list).map((each) => [each, each.scrollLeft, each.scrollTop] as const);
  const before = measure();
  const ratios = boxes.map(({ offsetWidth, offsetHeight }) => `${offsetWidth} / ${offsetHeight - SQUEEZE}`);
  const trials = boxes.map((box, at) => box.animate({ aspectRatio: [ratios[at]!, ratios[at]!] }, 1000));
  const after = measure();
  for (const trial of trials) trial.cancel();
  for (const [each, left, top] of scrolls)
    if (each.scrollLeft !== left || each.scrollTop !== top) each.scrollTo({ left, top, behavior: 'instant' });
  return after.some((value, at) => Math.abs(value - before[at]!) > SQUEEZE * 0.9);
}

export function checkLists(loaded: NetworkImage[], all: NetworkImage[], findings: Findings): void {
  const suspects = loaded.filter(hasNoShape).slice(0, MOST_TRIED);
  if (suspects.length === 0) return;
  const listOf = listsOf(all);
  const lists = new Map<Element, { items: Element[]; members: NetworkImage[] }>();
  for (const element of suspects) {
    const [list, items = []] = listOf(element) ?? [];
    if (list) lists.set(list, { items, members: [...(lists.get(list)?.members ?? []), element] });
  }
  for (const [list, { items, members }] of lists) {
    if (!dependsOnPictures(list, items, members.map(boxOf))) continue;
    const name =
      list.localName + (list.id ? `#${list.id}` : list.classList[0] ? `.${list.classList[0]}` : '');
    findings.add(
      'unsized',
      name,
      `${counted(items.length, 'item')}, such as ${redactUrl(members[0]!.currentSrc)}`,
    );
  }
}
