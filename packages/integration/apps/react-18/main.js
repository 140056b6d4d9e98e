import { version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { getDefaultLoader } from 'web-volley';
import { photo } from './photo.js';

const loader = getDefaultLoader();

function onLoad({ currentTarget: { naturalWidth: width, parentElement: element } }) {
  const { fade, keepPrevious } = element;
  globalThis.heard = {
    react: version.split('.')[0],
    width,
    fade,
    keepPrevious,
    hasLoader: element.loader === loader,
  };
}

await document.images[0].decode();
hydrateRoot(document.querySelector('main'), photo({ loader, onLoad }));
