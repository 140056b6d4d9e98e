import { join } from 'node:path';
import { root } from '../scripts/commands.mjs';

export const SITE = join(root, 'site');

/** What VitePress reads: a copy of the manual beside the generated pages, which must stay out of docs/. */
export const PAGES = join(SITE, '.cache/pages');

/** The files that VitePress copies to the site as they are. */
export const PUBLIC = join(PAGES, 'public');

export const SIDEBAR = join(PAGES, 'sidebar.json');

/** The check builds a site of its own under a base path, where a link that forgets the base breaks. */
export const CHECKED = { folder: join(SITE, '.cache/checked'), base: '/manual/' };
