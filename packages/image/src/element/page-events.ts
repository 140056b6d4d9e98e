// What happens to the whole page, and so to every element: printing, going online, changes on the server, and the
// loss of the GPU.
import { NetworkError, TimeoutError } from '@web-volley/core';
import { currentEngine } from '../engine.js';
import { changeListeners } from '../loader/changes.js';
import { forgetHolder, listenForGestures } from './gestures.js';
import { members, type PageMember } from './members.js';
import { keepLoadingUntil, printFromUrl } from './print-waits.js';
import { measureAtOnce } from './viewport/size-controller.js';

/** The elements that are held for printing, each with the function that lets it go. */
const holds = new Map<PageMember, () => void>();
const listening = new WeakSet<Window>();

function pinAll(): PageMember[] {
  const all = [...members.values()];
  for (const member of all) if (!holds.has(member)) holds.set(member, member.load.hold());
  measureAtOnce();
  return all;
}

/** Loads every element and its original, and keeps them until after the next print. */
export async function loadForPrinting(): Promise<void> {
  await Promise.all(pinAll().map(async ({ load }) => (await load.settled()) && load.original.fetch()));
}

/** Printing waits for no script, but Chromium waits for an `<img>` that is loading, so the browser gets the job. */
function prepareToPrint(): void {
  for (const member of pinAll()) {
    void member.load.original.fetch('browser');
    member.updateNow();
  }
  if (currentEngine() === 'blink') keepLoadingUntil(loadForPrinting());
  if (currentEngine() === 'gecko')
    for (const [element, { load }] of members) printFromUrl(element as Element, load.state);
}

function releaseAfterPrinting(): void {
  for (const [{ load }, letGo] of holds) {
    letGo();
    load.original.drop();
    load.review();
  }
  holds.clear();
}

function retryUnreached(): void {
  for (const { load, follower } of members.values()) {
    const { failure } = load.state;
    if (failure instanceof NetworkError || failure instanceof TimeoutError) load.retry();
    else follower.onReconnect();
  }
}

/** Setting up the GPU's canvas takes a moment, which should not come before the first pictures. */
const SENTINEL_DELAY = 1000;
let sentinel: HTMLCanvasElement;

/** In Chromium a `bitmaprenderer` goes blank with the GPU process and fires no event. A 2D canvas fires one. */
function watchGpu(): void {
  sentinel = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const arm = (): void => sentinel.getContext('2d')?.fillRect(0, 0, 1, 1);
  sentinel.addEventListener('contextrestored', () => {
    arm();
    for (const member of members.values()) member.repaint();
  });
  arm();
}

function listenTo(view: Window | null): void {
  if (!view || listening.has(view)) return;
  listening.add(view);
  view.addEventListener('beforeprint', prepareToPrint);
  view.addEventListener('afterprint', releaseAfterPrinting);
  listenForGestures(view);
  if (view !== window) return listenTo(window);
  addEventListener('online', retryUnreached);
  changeListeners.add((change) => {
    for (const { follower } of members.values()) follower.onChange([change]);
  });
  setTimeout(watchGpu, SENTINEL_DELAY);
}

export function enlist(element: Element, member: PageMember): void {
  if (!members.has(element)) members.set(element, member);
  listenTo(element.ownerDocument.defaultView);
}

export function delist(element: Element): void {
  const member = members.get(element)!;
  holds.get(member)?.();
  holds.delete(member);
  forgetHolder(member);
  members.delete(element);
}
