import '/devtools.js';
import './album-view.js';
import { showListings } from './listings.js';
import { setConditions, watchReports } from './server-api.js';

const offline = document.querySelector('#offline');
let wasOffline = false;

offline.addEventListener('change', () => setConditions({ offline: offline.checked }));
watchReports(({ conditions }) => {
  // The browser cannot see a simulated outage, and another tab may have begun or ended it.
  if (wasOffline !== conditions.offline) dispatchEvent(new Event(wasOffline ? 'online' : 'offline'));
  offline.checked = wasOffline = conditions.offline;
}, console.error);
await showListings(document.querySelector('[data-example]'));
