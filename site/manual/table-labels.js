/** A table with one of these in it is of prose, and not of figures that are compared down a column. */
const SENTENCE_LENGTH = 40;

function labelTable(tokens) {
  const cellsOf = (type) =>
    tokens.flatMap((token, index) => {
      if (token.type !== type) return [];
      return { token, text: tokens[index + 1].children.map(({ content }) => content).join('') };
    });
  const [titles, cells] = [cellsOf('th_open'), cellsOf('td_open')];
  const afterFirstColumn = cells.filter((_, index) => index % titles.length > 0);
  if (!afterFirstColumn.some(({ text }) => text.length > SENTENCE_LENGTH)) return;
  for (const [index, { token }] of cells.entries())
    token.attrSet('data-label', titles[index % titles.length].text);
}

/** Gives each cell in a table of prose its column's title, so that a phone can show a row's cells one below another. */
export function tableLabels(markdown) {
  markdown.core.ruler.push('table_labels', ({ tokens }) => {
    let start;
    for (const [index, { type }] of tokens.entries()) {
      if (type === 'table_open') start = index;
      if (type === 'table_close') labelTable(tokens.slice(start, index));
    }
  });
}
