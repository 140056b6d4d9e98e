export const PANEL_STYLES: string = `
.tallies { display: flex; justify-content: space-between; gap: 6px; padding: 10px 14px 6px; }
.tallies dt { color: var(--muted); font-size: 12px; }
.tallies dd { font-size: 18px; font-weight: 650; line-height: 1.25; }
.columns, .requests summary { grid-template-columns: minmax(80px, 2fr) 60px minmax(60px, 3fr) 64px; font-size: 12px; }
.columns {
  flex: none;
  overflow: hidden;
  border-bottom: 1px solid var(--line);
  color: var(--muted);
  font-weight: 600;
  scrollbar-gutter: stable;
  scrollbar-width: thin;
}
.columns > :last-child { text-align: right; }
.priority, .cancel .name { color: var(--muted); }
.hit .result { color: var(--good); font-weight: 600; }
.error .result { color: var(--bad); font-weight: 600; }
.cancel .track { opacity: 0.4; }

[data-phase='waiting'] { --phase: light-dark(#c2c5d8, #4a4d6b); }
[data-phase='cache'] { --phase: light-dark(#14a672, #35cf96); }
[data-phase='network'] { --phase: light-dark(#6354ee, #8b7fff); }
[data-phase='retry'] { --phase: light-dark(#f09a1a, #f7b04a); }
[data-phase='parse'] { --phase: light-dark(#e8569b, #f477b1); }
.track { position: relative; height: 10px; }
.track > *, .key > ::before { border-radius: 2px; background: var(--phase); forced-color-adjust: none; }
.track > * { position: absolute; height: 100%; min-width: 2px; }
.key { display: flex; flex: 1; flex-wrap: wrap; gap: 0 9px; color: var(--muted); font-size: 12px; }
.key > ::before { content: ''; display: inline-block; width: 8px; height: 8px; margin-right: 4px; }

.usage { display: grid; gap: 6px; padding: 12px 14px 10px; border-bottom: 1px solid var(--line); }
.room { font-weight: 600; }
.meter { display: flex; height: 8px; overflow: hidden; border-radius: 4px; background: var(--well); }
.meter > * { background: var(--accent); forced-color-adjust: none; }
.entries li { position: relative; }
.entries summary { grid-template-columns: 1fr 64px 56px; padding-right: 36px; font-size: 12px; line-height: 28px; }
.entries button { position: absolute; top: 0; right: 2px; width: 28px; padding: 0; border: 0; font-size: 16px; }
[role='status']:not(:empty) { padding: 4px 14px; }

.kept { flex: 1; overflow: hidden auto; scrollbar-width: thin; }
.kept .room { padding: 12px 14px 6px; }
.writes { padding-bottom: 6px; border-bottom: 1px solid var(--line); }
.writes summary { grid-template-columns: 1fr 72px 56px; padding-right: 14px; font-size: 12px; line-height: 28px; }
.writes .aside, .writes .paused { color: var(--bad); font-weight: 600; }
.actions { display: flex; gap: 6px; }
.pins li { display: grid; grid-template-columns: 1fr auto 56px auto; gap: 8px; align-items: center; padding: 2px 14px; font-size: 12px; }
.pins .name { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }

.advice { overflow-y: auto; scrollbar-width: thin; }
article { display: grid; gap: 6px; padding: 14px; border-bottom: 1px solid var(--line); }
article .title { padding-left: 8px; border-left: 3px solid var(--warning); font-size: 14px; }
article li { display: grid; padding: 3px 0; overflow-wrap: anywhere; }
.remedy { padding: 8px 10px; border-radius: 8px; background: var(--well); }
`;
