const BANNER = '// Generated from custom-elements.json by `npm run generate`.';

const capitalised = (name) => name[0].toUpperCase() + name.slice(1);
const documented = (description, line) => `/** ${description} */\n${line}`;

/**
 * A server renders a prop as an attribute of the same name, so a property's name serves only where it differs
 * from its attribute's by case alone.
 */
function namesOf({ name, attribute }) {
  if (!attribute) return [name];
  return name.toLowerCase() === attribute ? [...new Set([name, attribute])] : [attribute];
}

const camelCase = (name) => name.replace(/-(\w+)/g, (_, word) => capitalised(word));

/** Vue's checker reads `default-src` in a template as `defaultSrc`. */
const vueNamesOf = (field) => namesOf(field).map(camelCase);

/**
 * Solid assigns a value to the property whose name it derives from the attribute's. Where there is no such
 * property, as for `crossorigin`, only a prefixed name has any effect.
 */
function solidNamesOf({ name, attribute, type }) {
  const plain = !attribute || camelCase(attribute) === name ? [attribute ?? name] : [];
  return [
    ...plain,
    `prop:${name}`,
    ...(attribute ? [`${isFlag({ type }) ? 'bool' : 'attr'}:${attribute}`] : []),
  ];
}

const isFlag = ({ type }) => type.text.startsWith('boolean');

/** Where Svelte writes an attribute it writes "false", which turns a flag on. */
const svelteValue = (field) => (isFlag(field) ? 'true' : anyValue(field));

const anyValue = ({ name }) => `NetworkImage['${name}']`;

function props({ members }, namesFor, typeOf = anyValue) {
  const fields = members.filter((member) => member.kind === 'field' && !member.readonly && !member.static);
  return fields.flatMap((field) =>
    namesFor(field).map((name) =>
      documented(field.description, `'${name}'?: ${typeOf(field)} | null | undefined;`),
    ),
  );
}

function handlers({ events }, nameOf, more = '') {
  return events.map(({ name, type, description }) =>
    documented(description, `${nameOf(name)}?: ((event: ${type.text}${more}) => void) | undefined;`),
  );
}

const standardHandlers = ({ events }) => events.map(({ name }) => `'on${capitalised(name)}'`).join(' | ');

/** React and Solid reject a tag that they do not know. */
const INSPECTOR_PROPS = "{ queue?: NonNullable<NetworkImage['loader']>['queue'] | null | undefined }";

const react = (element) => `${BANNER}
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { NetworkImage } from '../dist/index.js';

/** React never calls its own \`onLoad\` and the like for a custom element, so the handlers are in lower case. */
export interface NetworkImageProps extends Omit<
  DetailedHTMLProps<HTMLAttributes<NetworkImage>, NetworkImage>, ${standardHandlers(element)}
> {
  ${[...props(element, namesOf), ...handlers(element, (name) => `on${name}`)].join('\n')}
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      '${element.tagName}': NetworkImageProps;
      'volley-inspector': DetailedHTMLProps<HTMLAttributes<HTMLElement>, HTMLElement> & ${INSPECTOR_PROPS};
    }
  }
}
`;

const vue = (element) => `${BANNER}
import type { HTMLAttributes, PublicProps } from 'vue';
import type { NetworkImage } from '../dist/index.js';

export interface NetworkImageProps extends Omit<HTMLAttributes, ${standardHandlers(element)}> {
  ${[...props(element, vueNamesOf), ...handlers(element, (name) => `on${capitalised(name)}`)].join('\n')}
}

/** The element as Vue's template checker sees it. */
export type NetworkImageComponent = new () => NetworkImage & { $props: NetworkImageProps & PublicProps };

declare module 'vue' {
  interface GlobalComponents {
    '${element.tagName}': NetworkImageComponent;
  }
}
`;

const svelteHandlers = (element, prefix) =>
  handlers(element, (name) => `'${prefix}${name}'`, ' & { currentTarget: NetworkImage }');

const svelte = (element) => `${BANNER}
import type { HTMLAttributes } from 'svelte/elements';
import type { NetworkImage } from '../dist/index.js';

export interface NetworkImageProps extends Omit<
  HTMLAttributes<NetworkImage>, \`on\${'' | ':'}\${${element.events.map(({ name }) => `'${name}'`).join(' | ')}}\`
> {
  ${[...props(element, namesOf, svelteValue), ...svelteHandlers(element, 'on'), ...svelteHandlers(element, 'on:')].join('\n')}
}

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    '${element.tagName}': NetworkImageProps;
  }
}
`;

const solid = (element) => `${BANNER}
import type { JSX } from 'solid-js';
import type { NetworkImage } from '../dist/index.js';

/** Solid's own \`onLoad\`, \`onError\` and \`onProgress\` already have the element's types of event. */
export interface NetworkImageProps extends JSX.HTMLAttributes<NetworkImage> {
  ${props(element, solidNamesOf).join('\n')}
}

declare module 'solid-js' {
  namespace JSX {
    interface IntrinsicElements {
      '${element.tagName}': NetworkImageProps;
      'volley-inspector': JSX.HTMLAttributes<HTMLElement> & ${INSPECTOR_PROPS};
    }
  }
}
`;

export const TYPINGS = { react, vue, svelte, solid };

/** Lets a plain `import` of the typings survive into a bundle. */
export const emptyModule = `${BANNER}\n// This entry has only types.\nexport {};\n`;
