// Fails when an exported member has no description, or an option has no default.
import { readElement } from '../reference/element-page.js';
import { readEntries } from '../reference/entries.js';
import { findElementGaps, findGaps } from '../reference/find-gaps.js';
import { readApi } from '../reference/read-api.js';

const { project } = await readApi(readEntries());
const gaps = [...findGaps(project), ...findElementGaps(readElement())];

for (const { file, line, symbol, missing } of gaps)
  console.log(`${file}${line ? `:${line}` : ''}  ${symbol}  has no ${missing}`);

const count = (what) => gaps.filter(({ missing }) => missing === what).length;
console.log(`${count('description')} descriptions and ${count('@defaultValue')} defaults are missing`);
process.exitCode = gaps.length > 0 ? 1 : 0;
