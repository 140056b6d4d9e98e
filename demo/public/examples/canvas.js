import { getDefaultLoader } from '/standalone.js';

const loader = getDefaultLoader();
const $ = (selector) => document.querySelector(selector);
const canvas = $('#canvas');

const listener = {
  onResponse({ image }, isImmediate) {
    if (!image) return;
    const { source, width, height } = image;
    canvas.width = width;
    canvas.height = height;
    canvas.getContext('2d').drawImage(source, 0, 0);
    $('#decoded').value = `${width} × ${height}`;
    if (isImmediate) $('#decoded').value += ', from memory';
  },
  onError: (error) => ($('#decoded').value = error.message),
};

let container;
function draw() {
  container?.cancelRequest();
  container = loader.get('/api/photo.jpg', listener, {
    maxWidth: $('#size').valueAsNumber,
  });
}
$('#size').oninput = draw;
draw();
