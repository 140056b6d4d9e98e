import { getDefaultLoader } from '/standalone.js';

const $ = (selector) => document.querySelector(selector);

// Hand this to ky, axios or anything else that takes a fetch.
const queueFetch = getDefaultLoader().queue.asFetch();

async function callThrice(send) {
  const url = `/api/profile?at=${Date.now()}`;
  const read = async () => (await send(url)).json();
  try {
    const replies = await Promise.all([read(), read(), read()]);
    const trips = new Set(replies.map(({ trip }) => trip));
    $('#trips').value = `Trips to the server: ${trips.size}`;
  } catch (error) {
    $('#trips').value = error.message;
  }
}

$('#plain').onclick = () => callThrice(fetch);
$('#queued').onclick = () => callThrice(queueFetch);
