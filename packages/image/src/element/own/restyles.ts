const DELAY = 250;

const checks = new Set<() => void>();
let observer: MutationObserver | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function checkSoon(): void {
  timer ??= setTimeout(() => {
    timer = undefined;
    checks.forEach((check) => check());
  }, DELAY);
}

/** Calls `check` a moment after anything that may have changed an element's styles: the markup, or the window's size. */
export function watchRestyles(element: Element, check: () => void): void {
  checks.add(check);
  observer ??= new MutationObserver(checkSoon);
  for (let node: Node | undefined = element; node; node = (node as ShadowRoot).host)
    observer.observe((node = node.getRootNode()), { subtree: true, childList: true, attributes: true });
  element.ownerDocument.defaultView?.addEventListener('resize', checkSoon);
}

export function unwatchRestyles(check: () => void): void {
  if (checks.delete(check) && checks.size === 0) observer!.disconnect();
}
