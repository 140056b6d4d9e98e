import {
  ImageLoader,
  JsonRequest,
  createRequestQueue,
} from '/standalone.js';

const $ = (selector) => document.querySelector(selector);
let token;

export const queue = createRequestQueue({
  auth: {
    origins: ['/'],
    getToken: () => token,
    async refresh() {
      const post = { method: 'POST', auth: false, retry: 2 };
      const request = new JsonRequest('/api/token', post);
      ({ token } = await queue.add(request));
      $('#tokens').value = `Token ${token.slice(0, 8)}…`;
    },
  },
});

$('#private').loader = new ImageLoader(queue);
$('#private').src = '/api/private.jpg';
$('#next').onclick = () => $('#private').reload();
$('#expire').onclick = async () => {
  await fetch('/api/token', { method: 'DELETE' });
  $('#tokens').value = 'The token has expired';
};
