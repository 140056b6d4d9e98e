import { hasQuirk } from '../quirks.js';
import { measureAtOnce } from '../viewport/size-controller.js';
import { members, type PageMember } from './members.js';

const LONGEST_WAIT = 10_000;

/** The elements that are held for printing, each with the function that lets it go. */
const holds = new Map<PageMember, () => void>();

export function holdForPrinting(member: PageMember): void {
  if (!holds.has(member)) holds.set(member, member.controller.hold());
}

export function letGo(member: PageMember): void {
  holds.get(member)?.();
  holds.delete(member);
}

/** The browser thus also waits for what only the queue can load, such as a picture behind a token. */
function keepLoadingUntil(done: Promise<unknown>): void {
  const img = new Image();
  const deadline = Date.now() + LONGEST_WAIT;
  const loadAgain = (): void => {
    URL.revokeObjectURL(img.src);
    if (isDone || Date.now() > deadline) return;
    img.src = URL.createObjectURL(
      new Blob(['<svg xmlns="http://www.w3.org/2000/svg"/>'], { type: 'image/svg+xml' }),
    );
  };
  let isDone = false;
  void done.then(() => (isDone = true));
  img.onload = loadAgain;
  loadAgain();
}

export function beforePrint(): void {
  const all = [...members.values()];
  all.forEach(holdForPrinting);
  measureAtOnce();
  for (const member of all) {
    member.controller.pictures.original.showToPrinter();
    member.host.updateNow();
    member.beforePrint?.();
  }
  if (hasQuirk('printWaitsForImages'))
    keepLoadingUntil(Promise.all(all.map((each) => each.loadForPrinting())));
}

export function afterPrint(): void {
  for (const member of [...holds.keys()]) {
    letGo(member);
    member.controller.pictures.original.hide();
    member.controller.review();
  }
}
