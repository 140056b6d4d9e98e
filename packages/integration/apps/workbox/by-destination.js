import { registerRoute } from 'workbox-routing';
import { NetworkFirst } from 'workbox-strategies';
import './shell.js';

registerRoute(({ request }) => request.destination === 'image', new NetworkFirst());
