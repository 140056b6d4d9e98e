// Pages that Node renders and the browser hydrates.

/** When the element is defined, relative to hydration. */
export const ORDERS = ['before', 'after'];

/** A definition cannot be undone, so each case has a tag of its own. */
export const tagFor = (framework, order) => `${framework}-${order}-image`;

export const PHOTO = '/fixtures/red-400x300.png';
export const WAITING = '/fixtures/gray-40x30.png';
export const BROKEN = '/fixtures/black-40x30.png';

export function reactPage(h, tag, { src = PHOTO } = {}) {
  const everything = { default: WAITING, error: BROKEN, fade: true, loading: 'eager', className: 'photo' };
  return h(
    'main',
    null,
    h(tag, { src, alt: 'A barn', width: 80, height: 60, crossOrigin: 'anonymous', ...everything }),
    h(tag, { src, alt: '', default: undefined, error: undefined }, h('p', { slot: 'error' }, 'Gone')),
  );
}

export function vuePage(tag) {
  return {
    compilerOptions: { isCustomElement: (name) => name === tag },
    data: () => ({ src: PHOTO, waiting: WAITING, broken: BROKEN, width: 80 }),
    template: `<main>
      <${tag} :src="src" :default-src="waiting" :error-src="broken" :width="width" height="60" alt="A barn"
        class="photo" loading="eager" fade></${tag}>
      <${tag} :src="src" alt=""><p slot="error">Gone</p></${tag}>
    </main>`,
  };
}
