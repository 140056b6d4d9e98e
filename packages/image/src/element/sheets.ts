// Styles for a shadow root. Like an <img>'s attributes, they yield to the page's CSS. A `style` attribute would not,
// and would trouble hydration and a strict CSP.
import type { LitElement } from 'lit';

/** In editable content the caret then stops on either side of the element, and a key deletes it whole. */
export const ATOMIC_RULE = ':host{-webkit-user-modify:read-only}';

/** A constructed sheet belongs to one document. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();
const REMEMBERED_SHEETS = 500;
const applied = new WeakMap<Element, CSSStyleSheet>();

function sheetWith(rules: string, owner: Document): CSSStyleSheet {
  const known = sheets.get(owner) ?? new Map<string, CSSStyleSheet>();
  sheets.set(owner, known);
  let sheet = known.get(rules);
  if (!sheet) {
    if (known.size >= REMEMBERED_SHEETS) known.clear();
    sheet = new owner.defaultView!.CSSStyleSheet();
    sheet.replaceSync(rules);
    known.set(rules, sheet);
  }
  return sheet;
}

/** Replaces the rules that an earlier call gave the element. A subclass's own styles stay, and come later. */
export function applyRules(host: LitElement, rules: string): void {
  const [owner, root] = [host.ownerDocument, host.renderRoot as ShadowRoot | undefined];
  const previous = applied.get(host);
  if (!root || !owner.defaultView || !(rules || previous)) return;
  const sheet = sheetWith(rules, owner);
  if (sheet === previous && root.adoptedStyleSheets.length > 0) return;
  root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets.filter((other) => other !== previous)];
  applied.set(host, sheet);
}
