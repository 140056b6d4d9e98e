import { FakeStack } from './web-volley/standalone.js';

export const isConnected = () => !localStorage.getItem('example-offline');

export function setConnected(connected) {
  localStorage.setItem('example-offline', connected ? '' : 'yes');
}

export const stack = new FakeStack(async ({ method, body }) => {
  if (!isConnected()) throw new TypeError('No connection');
  const note = method === 'POST' && (await new Response(body).json());
  const notes = JSON.parse(localStorage.getItem('example-notes') ?? '[]');
  if (!note) return Response.json(notes);
  const others = notes.filter(({ id }) => id !== note.id);
  localStorage.setItem('example-notes', JSON.stringify([...others, note]));
  return new Response(null, { status: 204 });
});
