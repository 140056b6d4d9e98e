import { clientsClaim } from 'workbox-core';
import { precacheAndRoute } from 'workbox-precaching';

clientsClaim();
precacheAndRoute(['/index.html', '/main.js'].map((url) => ({ url, revision: '1' })));
