import { Refusal } from './errors.js';

const LARGEST_COMMAND = 1024;

export async function readJson(request) {
  let text = '';
  for await (const chunk of request) if (text.length <= LARGEST_COMMAND) text += chunk;
  if (text.length > LARGEST_COMMAND) throw new Refusal(413, `Send at most ${LARGEST_COMMAND} bytes`);
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(400, 'Send JSON');
  }
}

export function jsonReply(value, cacheControl = 'no-store') {
  return {
    headers: { 'content-type': 'application/json', 'cache-control': cacheControl },
    body: Buffer.from(JSON.stringify(value)),
  };
}

export async function photoReply(album, photo, cacheControl) {
  return {
    headers: {
      'content-type': photo.type,
      'cache-control': cacheControl,
      'accept-ranges': 'bytes',
      etag: `"${photo.id}"`,
      'last-modified': photo.modified.toUTCString(),
    },
    body: await album.read(photo),
  };
}

export function send(response, { status = 200, headers, body }) {
  response.writeHead(status, headers).end(body);
}
