import { ReflectionKind } from 'typedoc';

const LABELS = { '@defaultValue': 'Default', '@example': 'Example' };
const LITERAL = /^(-?[\d._]+|'[^']*'|true|false|null|undefined|Infinity)$/;

function paragraphFor({ tag, name, content: rest }) {
  // TypeDoc takes the first line of an example for its name.
  const content = name ? [{ kind: 'text', text: `${name}\n` }, ...rest] : rest;
  const first = content[0]?.text ?? '';
  const label = { kind: 'text', text: `\n\n**${LABELS[tag]}:**${first.startsWith('```') ? '\n\n' : ' '}` };
  const isLiteral = content.length === 1 && LITERAL.test(first);
  return [label, ...(isLiteral ? [{ kind: 'code', text: `\`${first}\`` }] : content)];
}

/** A destructured parameter has no name of its own. */
const nameByType = ({ type }) => /(Options|Details)$/.exec(type.name)?.[0].toLowerCase() ?? 'input';

/** A base class that no entry exports has no page, and its members are shown as the subclass's own. */
const isHiddenBase = ({ reflection, package: owner }) => !reflection && /^@?web-volley/.test(owner);

/** TypeDoc gives a heading to each default, example and origin, which would bury the members' own headings. */
export function shortenComments(project) {
  for (const reflection of project.getReflectionsByKind(ReflectionKind.All)) {
    reflection.overwrites = reflection.implementationOf = reflection.sources = undefined;
    if (!reflection.inheritedFrom?.reflection) reflection.inheritedFrom = undefined;
    if (reflection.name === '__namedParameters') reflection.name = nameByType(reflection);
    if (reflection.extendedTypes?.every(isHiddenBase))
      reflection.typeHierarchy = reflection.typeHierarchy.next;
    const { comment } = reflection;
    for (const tag of Object.keys(LABELS)) {
      comment?.summary.push(...comment.getTags(tag).flatMap(paragraphFor));
      comment?.removeTags(tag);
    }
  }
}

const BARE_PARAMETERS = /^#+ (Type )?Parameters\n\n\| (Type Parameter|Parameter \| Type) \|\n(\|.*\n)+\n?/gm;
const BARE_RETURNS = /^#+ Returns\n\n(.+\n)+(\n(?=#|\*\*\*)|(?![^]))/gm;

/** Without descriptions, the sections on parameters and results only repeat the signature. */
export function shortenPage(markdown) {
  return markdown
    .replace(BARE_PARAMETERS, '')
    .replace(BARE_RETURNS, '')
    .replace(/^#+ (Inherited from)\n\n/gm, '$1 ');
}

/** An option is on the page of each interface that inherits it, and a search should find it once. */
export function withoutInherited(markdown) {
  const sections = markdown.split(/^(?=#{1,3} )/m);
  return sections.filter((section) => !/^Inherited from \[/m.test(section)).join('');
}
