import { renderToString } from 'react-dom/server';
import { photo } from './photo.js';

console.log(
  `<!doctype html><main>${renderToString(photo())}</main><script type="module" src="/main.js"></script>`,
);
