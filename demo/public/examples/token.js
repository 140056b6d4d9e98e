import {
  ImageLoader,
  JsonRequest,
  createRequestQueue,
} from '/standalone.js';
import { album } from '../server-api.js';

const $ = (selector) => document.querySelector(selector);
let token;

const queue = createRequestQueue({
  partition: 'visitor',
  auth: {
    origins: ['/', album.origins.volley],
    getToken: () => token,
    async refresh() {
      const post = { method: 'POST', auth: false, retry: 2 };
      const request = new JsonRequest('/api/token', post);
      ({ token } = await queue.add(request));
      $('#tokens').value = `Token ${token.slice(0, 8)}…`;
    },
  },
});
export const loader = new ImageLoader(queue);

$('#private').loader = loader;
$('#private').src = '/api/private.jpg';
$('#next').onclick = () => $('#private').reload();
$('#expire').onclick = async () => {
  await fetch('/api/token', { method: 'DELETE' });
  $('#tokens').value = 'The token has expired';
};
