import { VolleyInspector } from './inspector.js';

if (typeof window !== 'undefined' && !customElements.get('volley-inspector'))
  customElements.define('volley-inspector', VolleyInspector);

declare global {
  interface HTMLElementTagNameMap {
    'volley-inspector': VolleyInspector;
  }
}
