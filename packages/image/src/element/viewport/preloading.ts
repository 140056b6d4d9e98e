import { distanceFromView } from './scrollers.js';

/** The load of an element that is on or near the screen. */
export interface Preloader {
  readonly element: Element;
  startPreload(): void;
  /** Gives way to what is visible, unless its bytes have all arrived. */
  suspendPreload(): void;
}

const PRELOADS_AT_ONCE = 3;
/** A visible image that comes from the cache is up within this time, and needs no room on the link. */
const GRACE = 50;
/** Visible images that have received nothing for this long are not using the link, and hold up nothing. */
const STALL = 1500;

/** While images arrive at less than this interval, none takes enough of the link to hold up another. */
const BRISK_PACE = 20;
/** That ceases to hold once none has arrived for this long. */
const LONGEST_GAP = 150;
const BRISK_PRELOADS = 64;

type Role = 'urgent' | 'running' | 'waiting';

/** Each with the time since which it has been urgent, earliest first. */
const urgent = new Map<Preloader, number>();
const running = new Set<Preloader>();
const waiting = new Set<Preloader>();
/** `waiting`, farthest first. It is sorted again when there are newcomers. */
let line: Preloader[] | undefined;
let lastActivity = 0;
/** The moving average of the time between arrivals, and the last one or else when the loading began. */
let pace = LONGEST_GAP;
let lastArrival = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
let dueAt = Infinity;

function nearest(): Preloader | undefined {
  line ??= [...waiting]
    .map((preloader) => ({ preloader, distance: distanceFromView(preloader.element) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ preloader }) => preloader)
    .reverse();
  let next = line.pop();
  while (next && !waiting.has(next)) next = line.pop();
  return next;
}

function review(): void {
  dueAt = Infinity;
  const untilStall = lastActivity + STALL - performance.now();
  const briskFor = pace < BRISK_PACE ? lastArrival + LONGEST_GAP - performance.now() : 0;
  if (briskFor > 0) reviewIn(briskFor);
  else if (urgent.size > 0 && untilStall > 0) {
    for (const preloader of [...running]) preloader.suspendPreload();
    return reviewIn(untilStall);
  }
  while (running.size < (briskFor > 0 ? BRISK_PRELOADS : PRELOADS_AT_ONCE) && waiting.size > 0) {
    const [next] = briskFor > 0 ? waiting : [nearest()];
    if (!next) return;
    next.startPreload();
  }
}

function reviewIn(delay: number): void {
  if (performance.now() + delay >= dueAt) return;
  dueAt = performance.now() + delay;
  clearTimeout(timer);
  timer = setTimeout(review, delay);
}

function roleOf(preloader: Preloader): Role | undefined {
  if (urgent.has(preloader)) return 'urgent';
  if (running.has(preloader)) return 'running';
  return waiting.has(preloader) ? 'waiting' : undefined;
}

/** Tells the schedule what an element is doing. Preloads get the link only while nothing visible needs it. */
export function setRole(preloader: Preloader, role: Role | undefined): void {
  if (role === roleOf(preloader)) return;
  const now = performance.now();
  if (urgent.size + running.size === 0) lastArrival = now;
  for (const group of [urgent, running, waiting]) group.delete(preloader);
  if (role === 'urgent') urgent.set(preloader, (lastActivity = now));
  if (role === 'running') running.add(preloader);
  if (role === 'waiting') waiting.add(preloader);
  if (role === 'waiting') line = undefined;
  const [urgentSince = -Infinity] = urgent.values();
  if (running.size + waiting.size > 0) reviewIn(Math.max(0, urgentSince + GRACE - now));
}

/** For an image that did not come from memory. */
export function noteArrival(): void {
  pace += (performance.now() - lastArrival - pace) / 8;
  lastArrival = performance.now();
}

export function noteProgress(preloader: Preloader): void {
  if (urgent.has(preloader)) lastActivity = performance.now();
}
