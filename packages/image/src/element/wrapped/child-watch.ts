import { RECORD } from './attribute-override.js';

const callbacks = new WeakMap<Node, () => void>();
let observer: MutationObserver | undefined;

const OPTIONS = {
  subtree: true,
  childList: true,
  attributeFilter:
    `${RECORD} src srcset sizes media type width height loading fetchpriority crossorigin referrerpolicy slot`.split(
      ' ',
    ),
};

function onRecords(records: MutationRecord[]): void {
  const due = new Set<(() => void) | undefined>();
  for (const { target, type } of records) {
    let node: Node | null = type === 'attributes' ? target.parentNode : target;
    while (node && !callbacks.has(node)) node = node.parentNode;
    due.add(callbacks.get(node!));
  }
  for (const callback of due) callback?.();
}

/** Makes changes of which no element is told. */
export function quietly(change: () => void): void {
  const earlier = observer?.takeRecords();
  if (earlier?.length) queueMicrotask(() => onRecords(earlier));
  change();
  observer?.takeRecords();
}

/** Tells of changes to what an element wraps, in a microtask that comes before the browser acts on them. */
export function watchChildren(host: Element, onChange: () => void): void {
  callbacks.set(host, onChange);
  (observer ??= new MutationObserver(onRecords)).observe(host, OPTIONS);
}
