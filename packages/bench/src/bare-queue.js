// The least that a queue can do: six at a time, each of which can be aborted, is read, and gets a `Response` of its
// own. It has no cache, retries or errors, and marks a floor.
export function createRequestQueue() {
  const line = [];
  let free = 6;
  return {
    async fetch(url) {
      if (free-- <= 0) await new Promise((resolve) => line.push(resolve));
      const response = await fetch(url, { signal: new AbortController().signal });
      const body = await response.arrayBuffer();
      free++;
      line.shift()?.();
      return new Response(body, { headers: response.headers });
    },
  };
}
