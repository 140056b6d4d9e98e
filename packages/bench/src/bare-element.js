// The least that script can do to show a JPEG in a box: no cache, queue, measuring or errors. It marks a floor.
customElements.define(
  'network-image',
  class extends HTMLElement {
    async connectedCallback() {
      const data = await (await fetch(this.getAttribute('src'))).arrayBuffer();
      const decoder = new ImageDecoder({ type: 'image/jpeg', data, desiredWidth: 200, desiredHeight: 150 });
      const bitmap = await createImageBitmap((await decoder.decode()).image);
      const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 150 });
      canvas.getContext('bitmaprenderer').transferFromImageBitmap(bitmap);
      this.append(canvas);
      this.dispatchEvent(new Event('load'));
    }
  },
);
