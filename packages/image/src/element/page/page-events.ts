// What happens to the whole page, and so to every element: printing, going online, changes on the server, and the
// loss of the GPU.
import { pageState } from '../../page-state.js';
import { forgetHolder, listenForGestures } from './gestures.js';
import { members, type PageMember } from './members.js';
import { afterPrint, beforePrint, letGo } from './printing.js';

const listening = new WeakSet<Window>();

/** Setting up the GPU's canvas takes a moment, which should not come before the first pictures. */
const SENTINEL_DELAY = 1000;
let sentinel: HTMLCanvasElement;

/** In Chromium a `bitmaprenderer` goes blank with the GPU process and fires no event. A 2D canvas fires one. */
function watchGpu(): void {
  sentinel = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const arm = (): void => sentinel.getContext('2d')?.fillRect(0, 0, 1, 1);
  sentinel.addEventListener('contextrestored', () => {
    arm();
    for (const member of members.values()) member.repaint?.();
  });
  arm();
}

function listenTo(view: Window | null): void {
  if (!view || listening.has(view)) return;
  listening.add(view);
  view.addEventListener('beforeprint', beforePrint);
  view.addEventListener('afterprint', afterPrint);
  listenForGestures(view);
  if (view !== window) return listenTo(window);
  addEventListener('online', () => members.forEach(({ follower }) => follower.onReconnect()));
  pageState().changeListeners.add((change) => members.forEach(({ follower }) => follower.onChange(change)));
  setTimeout(watchGpu, SENTINEL_DELAY);
}

export function enlist(member: PageMember): void {
  members.set(member.host, member);
  listenTo(member.host.ownerDocument.defaultView);
}

export function delist(member: PageMember): void {
  letGo(member);
  forgetHolder(member);
  if (members.get(member.host) === member) members.delete(member.host);
}
