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

/** Below the first screen, where the browser has not begun and the queue takes over. */
const FAR = 'margin-top:9000px';

/** A URL that the browser has seen before would load at once, and be left to it. */
const unseen = (url, tag) => `${url}?${tag}`;

export function reactWrapper(h, tag, { src = unseen(PHOTO, tag) } = {}) {
  const image = { loading: 'lazy', alt: 'A barn', width: 80, height: 60 };
  return h(
    'main',
    { style: { marginTop: 9000 } },
    h(tag, { error: BROKEN }, h('img', { ...image, src })),
    h(
      tag,
      null,
      h(
        'picture',
        null,
        h('source', { media: 'screen', srcSet: src }),
        h('img', { ...image, src: unseen(BROKEN, tag) }),
      ),
    ),
    h(tag, null, h('img', { ...image, sizes: '80px', srcSet: `${src} 400w` })),
  );
}

const IMAGE = 'loading="lazy" alt="A barn" width="80" height="60"';

/** `bind` writes an attribute whose value is an expression. */
const wrapperTemplate = (tag, bind) => `<main style="${FAR}">
  <${tag} error="${BROKEN}"><img ${IMAGE} ${bind('src', 'src')}></${tag}>
  <${tag}><picture><source media="screen" ${bind('srcset', 'src')}><img ${IMAGE} src="${unseen(BROKEN, tag)}"></picture></${tag}>
  <${tag}><img ${IMAGE} sizes="80px" ${bind('srcset', "src + ' 400w'")}></${tag}>
</main>`;

export function vueWrapper(tag) {
  return {
    compilerOptions: { isCustomElement: (name) => name === tag },
    data: () => ({ src: unseen(PHOTO, tag) }),
    template: wrapperTemplate(tag, (name, value) => `:${name}="${value}"`),
  };
}

export const svelteWrapper = (tag) => `<script>
    let src = $state('${unseen(PHOTO, tag)}');
    export function show(next) { src = next; }
  </script>
  ${wrapperTemplate(tag, (name, value) => `${name}={${value}}`)}`;
