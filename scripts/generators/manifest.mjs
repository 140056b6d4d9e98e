import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { NetworkImage } from '../../packages/image/dist/index.js';
import { root } from '../commands.mjs';

const SOURCES = ['attributes.ts', 'image-element.ts', 'network-image.ts'];

async function parse(name) {
  const text = await readFile(join(root, 'packages/image/src/element', name), 'utf8');
  return ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
}

const isPublic = ({ name, privacy = 'public' }) =>
  privacy === 'public' && !name.startsWith('#') && !/^(properties|styles|.*Callback)$/.test(name);

/** The analyzer reads the JSDoc. Which attribute feeds which property is asked of the class itself. */
function describe(member) {
  const described = { ...member, inheritedFrom: undefined };
  const options = NetworkImage.elementProperties.get(member.name);
  if (!options || options.attribute === false) return described;
  const attribute = typeof options.attribute === 'string' ? options.attribute : member.name.toLowerCase();
  return { ...described, attribute, reflects: Boolean(options.reflect) };
}

/** The manifest's declaration of the element. */
export async function declareElement() {
  const { modules } = create({ modules: await Promise.all(SOURCES.map(parse)) });
  const declarations = modules.flatMap((module) => module.declarations);
  const classes = ['ImageAttributes', 'ImageElement', 'NetworkImage'].map((name) =>
    declarations.find((declaration) => declaration.name === name),
  );
  const element = classes.at(-1);
  // Reading this makes Lit fill in `elementProperties`.
  const { observedAttributes } = NetworkImage;
  const byName = new Map(
    classes.flatMap(({ members = [] }) => members).map((member) => [member.name, member]),
  );
  const members = [...byName.values()].filter(isPublic).map(describe);
  const attributes = observedAttributes.map((name) => {
    const field = members.find(({ attribute }) => attribute === name);
    if (!field?.description) throw new Error(`The attribute ${name} has no documented property`);
    return { name, fieldName: field.name, description: field.description, type: field.type };
  });
  // The analyzer also guesses at events from the code; the documented ones have a description.
  const events = element.events.filter(({ description }) => description);
  return { ...element, superclass: { name: 'LitElement', package: 'lit' }, members, attributes, events };
}

export function manifestFor(element) {
  const { name, tagName } = element;
  const declaration = { name, module: 'dist/index.js' };
  const module = (path, declarations, exports) => ({
    kind: 'javascript-module',
    path,
    declarations,
    exports,
  });
  return {
    schemaVersion: '2.1.0',
    modules: [
      module('dist/index.js', [element], [{ kind: 'js', name, declaration }]),
      module('dist/define.js', [], [{ kind: 'custom-element-definition', name: tagName, declaration }]),
    ],
  };
}
