import './devtools/define.js';

export type { VolleyInspector } from './devtools/inspector.js';
