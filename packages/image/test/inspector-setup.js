import { until } from '@web-volley/test-support/routes';
import '../src/devtools.ts';
import { mount } from './setup.js';

/** Puts an inspector on the stage, and gives ways to read it as a user would. */
export function inspect(queue) {
  const element = Object.assign(mount({}, undefined, 'volley-inspector'), { queue });
  const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
  const view = {
    element,
    all,
    text: (selector = '[role=tabpanel]:not([hidden])') =>
      all(selector)
        .map((each) => each.textContent)
        .join('\n'),
    press: (name) =>
      all('button')
        .find((each) => (each.ariaLabel ?? each.textContent).startsWith(name))
        .click(),
    says: (words) => until(() => view.text().includes(words), `"${words}"`),
    async open(row) {
      row.querySelector('details').open = true;
      return until(() => row.querySelector('.more').textContent);
    },
    /** The result and the story of a request, once it has ended. */
    async storyOf(run) {
      view.press('Clear list');
      await until(() => all('.requests li').length === 0);
      await run().catch(() => {});
      const row = await until(() => all('.requests li:not(.active)')[0]);
      await view.open(row);
      return `${row.querySelector('.result').textContent} | ${row.querySelector('.why').textContent}`;
    },
  };
  return view;
}
