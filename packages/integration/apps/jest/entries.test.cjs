const { expect, jest: runner, test } = require('@jest/globals');
const { exports: entries } = require('web-volley/package.json');

const NAMES = Object.keys(entries)
  .filter((name) => entries[name].default && name !== './standalone')
  .map((name) => `web-volley${name.slice(1)}`);

test.each(NAMES)('%s can be the first that is required', (name) => {
  runner.isolateModules(() => expect(require(name).__esModule).toBe(true));
});

test('the entries share one copy of each class', () => {
  const [all, core] = [require('web-volley'), require('web-volley/core')];
  expect(Object.keys(core)).toContain('JsonRequest');
  for (const name of Object.keys(core)) expect(all[name]).toBe(core[name]);
  expect(require('web-volley/lazy').setDefaultLoader).toBe(all.setDefaultLoader);
});

test('only the component needs React', () => {
  runner.doMock('react', () => {
    throw new Error('React is not installed');
  });
  runner.isolateModules(() => {
    expect(require('web-volley').createRequestQueue).toBeInstanceOf(Function);
    expect(() => require('web-volley/react-image')).toThrow('React is not installed');
  });
  runner.dontMock('react');
});

test("an application's module can make its queue and its loader", () => {
  const { ImageLoader, createRequestQueue, getDefaultLoader, setDefaultLoader } = require('web-volley');
  const queue = createRequestQueue({ partition: () => 'a', auth: { origins: ['/'], getToken: () => 'b' } });
  setDefaultLoader(new ImageLoader(queue));
  expect(getDefaultLoader().queue).toBe(queue);
});
