// What `web-volley/define` is in a React Server Component, whose imports never reach the browser.
console.warn(
  "web-volley/define was imported in a Server Component, where it cannot register <network-image> in the browser. Use NetworkImage from web-volley/react-image, or move the import to a file that begins with 'use client'.",
);

export {};
