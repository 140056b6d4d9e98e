import { relative } from 'node:path';
import { Comment, ReflectionKind } from 'typedoc';
import { root } from '../../scripts/commands.mjs';

/** The interfaces whose optional members are options, and so have a default. */
const OPTIONS = /(Options|Init|Defaults)$|^(Auth|ImageBounds)$/;

const hasText = (parts) => Boolean(parts?.some(({ text }) => text.trim()));

/** An override with no comment gets that of Lit or the DOM, which says nothing of what this one does. */
const isDescribed = ({ comment }) =>
  hasText(comment?.summary) && !comment.sourcePath?.includes('node_modules');

/** TypeDoc lends a class or an interface the comment of its base, which describes something else. */
function hasCommentOfBase({ comment, extendedTypes = [], implementedTypes = [] }) {
  const summary = Comment.combineDisplayParts(comment?.summary);
  return [...extendedTypes, ...implementedTypes].some(
    ({ reflection: base }) => base?.comment && Comment.combineDisplayParts(base.comment.summary) === summary,
  );
}

/** A comment is on the signatures of a function, an accessor or a property that is a function. */
function signaturesOf(member) {
  return [member, member.type?.declaration].flatMap((owner) => owner?.getAllSignatures() ?? []);
}

function lacksDescription(member) {
  if (hasCommentOfBase(member)) return true;
  if (isDescribed(member)) return false;
  const overloads = member.signatures ?? [];
  return overloads.length > 0 ? !overloads.every(isDescribed) : !signaturesOf(member).some(isDescribed);
}

function lacksDefault(member) {
  if (!member.flags.isOptional || !OPTIONS.test(member.parent.name)) return false;
  return ![member, ...signaturesOf(member)].some(({ comment }) =>
    hasText(comment?.getTag('@defaultValue')?.content),
  );
}

/** An export and its members. A class's description serves for its constructor. */
function withMembers(declaration) {
  const members = declaration.children?.filter((child) => !child.kindOf(ReflectionKind.Constructor)) ?? [];
  return [declaration, ...members];
}

/** What the comments in TypeDoc's model lack, as `{ file, line, symbol, missing }`. */
export function findGaps(project) {
  const exported = project.children
    .flatMap((module) => module.children ?? [])
    .filter((declaration) => !declaration.kindOf(ReflectionKind.Reference));
  const gaps = new Map();
  // A member is listed once however often it is inherited, and under its own interface if that is exported.
  const inheritedLast = (a, b) => Number(a.flags.isInherited) - Number(b.flags.isInherited);
  for (const member of exported.flatMap(withMembers).sort(inheritedLast)) {
    const [{ fullFileName, line }] = member.sources ?? member.parent.sources;
    const file = relative(root, fullFileName);
    const symbol = exported.includes(member) ? member.name : `${member.parent.name}.${member.name}`;
    const lacks = { description: lacksDescription(member), '@defaultValue': lacksDefault(member) };
    for (const missing of Object.keys(lacks).filter((name) => lacks[name])) {
      const key = [file, line, member.name, missing].join();
      if (!gaps.has(key)) gaps.set(key, { file, line, symbol, missing });
    }
  }
  return [...gaps.values()].sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
}

/** The same for the element's declaration in custom-elements.json. */
export function findElementGaps(element) {
  const lists = ['members', 'events', 'slots', 'cssParts', 'cssStates', 'cssProperties'];
  return lists.flatMap((list) =>
    (element[list] ?? [])
      .filter(({ description }) => !description?.trim())
      .map(({ name }) => ({
        file: 'packages/image/custom-elements.json',
        symbol: `${list}.${name}`,
        missing: 'description',
      })),
  );
}
