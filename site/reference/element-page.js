import { readJson } from '../../scripts/commands.mjs';

const code = (text) => `\`${text}\``;
const nameOf = ({ name }) => (name ? code(name) : 'The default slot');
const typeOf = ({ type }) => code(type.text.replace(/ \| (null|undefined)/g, ''));
const describe = ({ description = '' }) => description;

function defaultOf(field) {
  if (field.default) return code(field.default);
  return field.type?.text.startsWith('boolean') ? code('false') : 'Not set';
}

function attributeOf({ attribute, name }) {
  return attribute === name ? code(name) : `${code(attribute)}<br>${code(`.${name}`)}`;
}

const callOf = ({ name, static: isStatic, parameters = [] }) =>
  code(`${isStatic ? 'NetworkImage.' : ''}${name}(${parameters.map(({ name }) => name).join(', ')})`);

/** `columns` has a function for each column's title, which gives an item's cell. */
function section(heading, items, columns, introduction = '') {
  if (!items?.length) return '';
  const row = (cells) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
  const titles = Object.keys(columns);
  const rows = items.map((item) => Object.values(columns).map((cellOf) => cellOf(item)));
  const table = [titles, titles.map(() => '-'), ...rows].map(row).join('\n');
  return `## ${heading}\n\n${introduction}\n\n${table}`;
}

/** The declaration of `<network-image>` in custom-elements.json. */
export function readElement() {
  const { modules } = readJson('packages/image/custom-elements.json');
  return modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName);
}

export function elementPage(element) {
  const fields = element.members.filter(({ kind }) => kind === 'field');
  const attributes = fields.filter(({ attribute }) => attribute);
  const settable = fields.filter(({ attribute, readonly }) => !attribute && !readonly);
  const readOnly = fields.filter(({ readonly }) => readonly);
  const methods = element.members.filter(({ kind }) => kind === 'method');
  const setting = { Description: describe, Type: typeOf, Default: defaultOf };
  return [
    `# ${code(`<${element.tagName}>`)}`,
    element.description,
    section(
      'Attributes',
      attributes,
      { Attribute: attributeOf, ...setting },
      'Each is also a property. Where its name differs, it follows with a dot.',
    ),
    section('Properties', settable, { Property: nameOf, ...setting }, 'These have no attribute.'),
    section('Read-only properties', readOnly, { Property: nameOf, Description: describe, Type: typeOf }),
    section('Methods', methods, {
      Method: callOf,
      Description: describe,
      Returns: (it) => typeOf(it.return),
    }),
    section('Events', element.events, { Event: nameOf, Description: describe, Type: typeOf }),
    section('Slots', element.slots, { Slot: nameOf, Description: describe }),
    section('CSS parts', element.cssParts, { Part: nameOf, Description: describe }, 'For `::part()`.'),
    section('CSS states', element.cssStates, { State: nameOf, Description: describe }, 'For `:state()`.'),
    section('CSS properties', element.cssProperties, {
      Property: nameOf,
      Description: describe,
      Default: defaultOf,
    }),
  ].join('\n\n');
}
