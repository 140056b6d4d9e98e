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
