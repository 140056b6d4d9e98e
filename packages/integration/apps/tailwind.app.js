import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { makeProject, newPage, serveBuild } from './project.js';

describe("Tailwind's classes", () => {
  let site;
  before(async () => {
    const { folder, run } = await makeProject('tailwind');
    await run('vite', 'build');
    site = await serveBuild(join(folder, 'dist'));
  });
  after(() => site?.close());

  for (const [name, order] of Object.entries({
    after: 'after Tailwind',
    before: 'before Tailwind',
    'from-script': 'by a script',
  })) {
    it(`give both forms the box of an <img> when the sheet is imported ${order}`, async () => {
      const page = await newPage();
      await page.goto(`${site.origin}/${name}.html`);
      const differences = [];
      for (const size of ['', 'width="200" height="150"']) {
        const measure = (form) => page.evaluate((...call) => globalThis.measure(...call), form, size);
        const wanted = await measure('img');
        assert.match(wanted['size-12 in '], /^0 0 48 48 /);
        for (const form of ['tag', 'wrapped']) {
          for (const [pattern, box] of Object.entries(await measure(form))) {
            if (box !== wanted[pattern])
              differences.push(`${form} ${size} ${pattern}: ${box}, not ${wanted[pattern]}`);
          }
        }
      }
      assert.deepEqual([...differences, ...page.complaints], []);
      await page.close();
    });
  }

  for (const form of ['component', 'wrapped', 'tag']) {
    it(`space and divide a row of the ${form} form as they do a row of <img>`, async () => {
      const page = await newPage();
      await page.goto(`${site.origin}/rows.html`);
      const measure = (form) => page.evaluate((form) => globalThis.measure(form), form);
      const wanted = await measure('img');
      assert.match(wanted['flex space-x-4 > size-10'][1], /^56 0 40 40 /);
      assert.match(wanted['flex divide-x-4 > size-10'][1], / 0px 4px 0px 0px solid /);
      assert.deepEqual(await measure(form), wanted);
      assert.deepEqual(page.complaints, []);
      await page.close();
    });
  }
});
