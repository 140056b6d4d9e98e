import { PANEL_STYLES } from './panel-styles.js';

/** `light-dark()` follows `color-scheme`, which a page with a theme switch of its own can set on the element. */
export const STYLES: string = `
:host {
  --card: light-dark(#fff, #171827);
  --well: light-dark(#eeeff6, #222438);
  --line: light-dark(#dddfeb, #2e3048);
  --text: light-dark(#191a2c, #ecedf7);
  --muted: light-dark(#595c76, #a4a7c2);
  --accent: light-dark(#4f3fd9, #aba2ff);
  --good: light-dark(#0b7049, #56d6a3);
  --bad: light-dark(#bd2530, #ff8f96);
  --warning: light-dark(#f5b544, #f7b04a);
  display: flex;
  flex-direction: column;
  box-sizing: border-box;
  height: 420px;
  overflow: hidden;
  contain: content;
  border: 1px solid var(--line);
  border-radius: 12px;
  background: var(--card);
  color: var(--text);
  color-scheme: light dark;
  direction: ltr;
  font: 13px/1.4 system-ui, sans-serif;
  font-variant-numeric: tabular-nums;
  text-align: left;
}
:host([hidden]), [hidden] { display: none !important; }
* { box-sizing: border-box; }
p, ol, ul, dl, dd { margin: 0; padding: 0; list-style: none; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

button, input {
  min-height: 28px;
  padding: 0 10px;
  border: 1px solid var(--line);
  border-radius: 7px;
  background: none;
  color: inherit;
  font: inherit;
}
button { cursor: pointer; white-space: nowrap; }
button:hover, summary:hover { background: var(--well); }
input { flex: 1; min-width: 0; }
::placeholder { color: var(--muted); }

[role='tablist'] { display: flex; padding: 0 4px; border-bottom: 1px solid var(--line); }
[role='tab'] {
  min-height: 40px;
  border: 0;
  border-radius: 0;
  color: var(--muted);
  font-size: 14px;
  font-weight: 600;
}
[aria-selected='true'] { border-bottom: 2px solid var(--accent); padding-top: 2px; color: var(--text); }
.badge:not(:empty) { padding: 0 6px; border-radius: 9px; background: var(--warning); color: #191a2c; font-size: 12px; }
[role='tabpanel'] { display: flex; flex: 1; flex-direction: column; min-height: 0; }

.scroller { position: relative; flex: 1; overflow: hidden auto; scrollbar-gutter: stable; scrollbar-width: thin; }
.empty { margin: auto; padding: 24px; color: var(--muted); text-align: center; }
.scroller:has(> :empty), .scroller:has(li) + .empty { display: none; }
.bar { display: flex; gap: 6px; align-items: center; padding: 8px 14px; border-top: 1px solid var(--line); }
.note { color: var(--muted); }
.title, b { font-weight: 600; }
.url, .more dl { font: 12px/1.5 ui-monospace, Menlo, 'DejaVu Sans Mono', monospace; overflow-wrap: anywhere; }

summary, .columns { display: grid; gap: 8px; align-items: center; padding: 0 4px 0 14px; line-height: 24px; }
summary { cursor: pointer; list-style: none; }
summary::-webkit-details-marker { display: none; }
summary > *, .columns > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
details[open] { background: var(--well); }
.result { color: var(--muted); text-align: right; }
.more { display: grid; gap: 6px; padding: 4px 14px 12px; }
.more dl { display: grid; grid-template-columns: fit-content(45%) 1fr; column-gap: 12px; }
.more dt { color: var(--muted); }
${PANEL_STYLES}`;
