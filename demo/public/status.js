import { setText } from './dom.js';

const status = document.querySelector('#status');

function describe({ photos, generated }, { conditions, unpainted }) {
  if (conditions.offline) return 'Offline. Only what a cache holds can be shown.';
  if (unpainted > 0)
    return 'The server is still painting landscapes, which slows both sides on this first run.';
  if (generated) return `${photos.length} generated landscapes of 2 megapixels, repeated under new URLs.`;
  return `${photos.length} of your own photos, repeated under new URLs.`;
}

export function showCondition(album, report) {
  setText(status, describe(album, report));
}

export function showServerLost() {
  setText(status, 'The demo server is not answering. Start it again with npm start.');
}
