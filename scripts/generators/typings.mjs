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

/** Vue's checker reads `default-src` in a template as `defaultSrc`. */
const vueNamesOf = (field) =>
  namesOf(field).map((name) => name.replace(/-(\w+)/g, (_, word) => capitalised(word)));

function props({ members }, namesFor) {
  const fields = members.filter((member) => member.kind === 'field' && !member.readonly && !member.static);
  return fields.flatMap((field) =>
    namesFor(field).map((name) =>
      documented(field.description, `'${name}'?: NetworkImage['${field.name}'] | null | undefined;`),
    ),
  );
}

function handlers({ events }, nameOf) {
  return events.map(({ name, type, description }) =>
    documented(description, `${nameOf(name)}?: ((event: ${type.text}) => void) | undefined;`),
  );
}

const standardHandlers = ({ events }) => events.map(({ name }) => `'on${capitalised(name)}'`).join(' | ');

export const reactTypings = (element) => `${BANNER}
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
    }
  }
}
`;

export const vueTypings = (element) => `${BANNER}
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

/** Lets a plain `import` of the typings survive into a bundle. */
export const emptyModule = `${BANNER}\n// This entry has only types.\nexport {};\n`;
