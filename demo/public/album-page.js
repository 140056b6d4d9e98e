import '/devtools.js';
import './examples/album.js';
import { showListings } from './listings.js';
import { setConditions, watchReports } from './server-api.js';

const offline = document.querySelector('#offline');
let wasOffline = false;

offline.addEventListener('change', () => setConditions({ offline: offline.checked }));
watchReports(({ conditions }) => {
  // The browser cannot see a simulated outage end, and another tab may have ended it.
  if (wasOffline && !conditions.offline) dispatchEvent(new Event('online'));
  offline.checked = wasOffline = conditions.offline;
}, console.error);
await showListings(document.querySelector('[data-example]'));
