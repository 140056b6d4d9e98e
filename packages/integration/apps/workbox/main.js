import { ImageLoader, createRequestQueue, setDefaultLoader } from 'web-volley';
import 'web-volley/define';

const user = () => localStorage.getItem('user');
const auth = { origins: ['/'], getToken: user };
setDefaultLoader(new ImageLoader(createRequestQueue({ partition: user, auth, retry: 0 })));

const FORMS = {
  img: (attributes) => `<img ${attributes}>`,
  tag: (attributes) => `<network-image ${attributes}></network-image>`,
  wrapped: (attributes) => `<network-image><img ${attributes}></network-image>`,
};

/** Resolves with how many of the pictures load. */
globalThis.show = async (form, urls) => {
  const markup = urls.map((url) => FORMS[form](`src="${url}" alt="" width="80" height="60" loading="lazy"`));
  document.body.innerHTML = markup.join('');
  const outcomes = await Promise.allSettled([...document.body.children].map((each) => each.decode()));
  return outcomes.filter(({ status }) => status === 'fulfilled').length;
};
