import { join, resolve } from 'node:path';
import { Application, Comment, TSConfigReader } from 'typedoc';
import { root } from '../../scripts/commands.mjs';

/** React's props are mapped from the element's properties, and TypeDoc loses their comments on the way. */
function describeProps(project) {
  const element = project.getChildByName(['web-volley', 'NetworkImage']);
  for (const module of project.children) {
    for (const prop of module.getChildByName(['NetworkImageProps'])?.children ?? [])
      prop.comment ??= element.getChildByName([prop.name])?.comment?.clone();
  }
}

/** TypeDoc's model of what the entries export, with a module for each that has a source. */
export async function readApi(entries, options = {}) {
  const byPath = new Map(
    entries.filter(({ source }) => source).map((entry) => [resolve(root, entry.source), entry]),
  );
  const settings = {
    entryPoints: [...byPath.keys()].map((path) => path.replaceAll('\\', '/')),
    tsconfig: join(root, 'tsconfig.source.json'),
    alwaysCreateEntryPointModule: true,
    excludeInternal: true,
    excludePrivate: true,
    // Leaves out the hundreds of members that come from HTMLElement, Lit and React.
    excludeExternals: true,
    // The source writes these tags in Markdown, which TypeDoc would otherwise put in a block of code.
    jsDocCompatibility: { defaultTag: false, exampleTag: false },
    // The element's page shows these, from custom-elements.json.
    excludeTags: ['@csspart', '@cssprop', '@cssstate', '@fires', '@slot', '@tagname'],
    // The project's own checks compile the source.
    skipErrorChecking: true,
    disableGit: true,
    sourceLinkTemplate: '{path}',
    readme: 'none',
    logLevel: 'Error',
    ...options,
  };
  const app = await Application.bootstrapWithPlugins(settings, [new TSConfigReader()]);
  const project = await app.convert();
  if (!project || app.logger.hasErrors()) throw new Error('TypeDoc could not read the source');
  for (const module of project.children) {
    const { name, summary } = byPath.get(resolve(module.sources[0].fullFileName));
    Object.assign(module, { name, comment: new Comment([{ kind: 'text', text: summary }]) });
  }
  describeProps(project);
  return { app, project };
}
