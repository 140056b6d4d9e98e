// Libraries that read a wrapped <img>'s pixels, with a 2400×1800 file in a small box. A <span> shows what is right.
import { serve, uniqueName } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import Cropper from 'cropperjs/dist/cropper.esm.js';
import Konva from 'konva';
import * as THREE from 'three';
import { ImageLoader, createRequestQueue, IndexedDbCache, setDefaultLoader } from 'web-volley';
import 'web-volley/define';
import { useStage } from './page.js';

const hasWebGl = Boolean(document.createElement('canvas').getContext('webgl2'));

function pixelsOf(canvas) {
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height).data;
}

const READERS = {
  'Konva exports a crop'(img) {
    const crop = { x: 1000, y: 800, width: 40, height: 40 };
    return new Konva.Image({ image: img, crop, width: 40, height: 40 }).toCanvas();
  },
  async 'Cropper.js exports a crop'(img) {
    const cropper = await new Promise((resolve) => {
      const made = new Cropper(img, {
        checkOrientation: false,
        checkCrossOrigin: false,
        ready: () => resolve(made),
      });
    });
    await cropper.image.decode();
    const canvas = cropper.setData({ x: 1000, y: 800, width: 400, height: 400 }).getCroppedCanvas();
    cropper.destroy();
    return canvas;
  },
  'three.js makes a texture'(img) {
    const renderer = new THREE.WebGLRenderer({ preserveDrawingBuffer: true });
    renderer.setSize(40, 40);
    const map = Object.assign(new THREE.Texture(img), { needsUpdate: true });
    map.repeat.set(40 / 2400, 40 / 1800);
    const scene = new THREE.Scene().add(
      new THREE.Mesh(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial({ map })),
    );
    renderer.render(scene, new THREE.OrthographicCamera(-1, 1, 1, -1, 0, 1));
    return renderer.domElement;
  },
};

describe('Of a wrapped picture', () => {
  const stage = useStage();

  async function read(reader, tag, url) {
    stage.element.innerHTML = `<div style="width:200px"><${tag}><img loading="lazy" src="${url}" width="200" height="150"></${tag}></div>`;
    const img = stage.element.querySelector('img');
    await new Promise((resolve) => img.addEventListener('load', resolve));
    return pixelsOf(await reader(img));
  }

  for (const [name, reader] of Object.entries(READERS)) {
    for (const token of [undefined, 'a']) {
      // Cropper.js loads `src` again by itself, which no picture behind a token survives.
      if (token && name.startsWith('Cropper')) continue;
      it(`${name} as of a plain one, on two visits${token ? ', behind a token' : ''}`, async function () {
        if (name.startsWith('three') && !hasWebGl) this.skip();
        const expected = await read(reader, 'span', '/fixtures/fine-lines.png');
        expect(new Set(expected.filter((_, at) => at % 4 === 0)).size).to.be.above(1);
        const { url } = await serve({
          fixture: 'fine-lines.png',
          token,
          headers: { 'cache-control': 'max-age=60' },
        });
        const [database, auth] = [uniqueName(), token && { origins: ['/'], getToken: () => token }];
        for (let visit = 0; visit < 2; visit++) {
          const loader = new ImageLoader(
            createRequestQueue({ auth, cache: new IndexedDbCache({ name: database }) }),
          );
          setDefaultLoader(loader);
          expect((await read(reader, 'network-image', url)).join() === expected.join()).to.equal(true);
          // It waits for the thumbnails to be stored.
          await loader.prefetch([]);
        }
      });
    }
  }
});
