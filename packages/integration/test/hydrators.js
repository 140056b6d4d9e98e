// Each hydrates a container, and resolves with a way to change the source and a way to unmount.
import { until } from '@web-volley/test-support/routes';
import { createSSRApp } from 'vue/dist/vue.esm-browser.js';
import { StrictMode, createElement as h, hydrateRoot, useEffect } from '../dist/react.js';

export const withReact = (render) => async (container, tag) => {
  let hydrated = false;
  function Page({ src }) {
    useEffect(() => void (hydrated = true), []);
    return render(h, tag, { src });
  }
  const page = (src) => h(StrictMode, null, h(Page, { src }));
  const root = hydrateRoot(container, page(), { onRecoverableError: (error) => console.error(error) });
  await until(() => hydrated);
  return { show: (src) => root.render(page(src)), unmount: () => root.unmount() };
};

export const withVue = (componentFor) => async (container, tag) => {
  const app = createSSRApp(componentFor(tag));
  const page = app.mount(container);
  return { show: (src) => (page.src = src), unmount: () => app.unmount() };
};

export async function withSvelte(target, tag) {
  const { default: component, hydrate, unmount } = await import(`../dist/${tag}.js`);
  const page = hydrate(component, { target });
  return { show: page.show, unmount: () => unmount(page) };
}
