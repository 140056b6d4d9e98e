export const PRODUCT = 'web-volley';

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function summaryOf(values) {
  return { median: median(values), low: Math.min(...values), high: Math.max(...values) };
}

/**
 * Runs each contender in turn, `runs` times over, so that a drift of the machine touches all alike. `measure`
 * gives named figures. The result has, for each contender, each figure's median and range.
 */
export async function inTurns(contenders, runs, measure) {
  const samples = Object.fromEntries(contenders.map((name) => [name, []]));
  for (let run = 0; run < runs; run++) for (const name of contenders) samples[name].push(await measure(name));
  const summarise = (list) =>
    Object.fromEntries(
      Object.keys(list[0]).map((key) => [key, summaryOf(list.map((sample) => sample[key]))]),
    );
  return Object.fromEntries(contenders.map((name) => [name, summarise(samples[name])]));
}

const rounded = (value) => (Math.abs(value) < 10 ? value.toFixed(1) : Math.round(value).toLocaleString('en'));

function show({ median, low, high }, unit) {
  return `${rounded(median)} ${unit}${low === undefined || low === high ? '' : ` (${rounded(low)}–${rounded(high)})`}`;
}

/** A table of its own, with the medians of `results` for each kind of work. */
export function printMedians(resultsByWork) {
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
  const columns = Object.keys(Object.values(Object.values(resultsByWork)[0])[0]);
  console.log();
  print(['Work', 'By', ...columns]);
  print(['---', '---', ...columns.map(() => '---')]);
  for (const [work, results] of Object.entries(resultsByWork))
    for (const [name, figures] of Object.entries(results))
      print([
        work,
        `\`${name}\``,
        ...columns.map((column) => Math.round(figures[column].median).toLocaleString('en')),
      ]);
}

export function printHeader() {
  console.log('| Work | web-volley | Against | | Ratio | Target |\n| --- | --- | --- | --- | --- | --- |');
}

/** One line of the table. `ours` and `theirs` have a `median`, or are missing if they were not run. */
export function printRow(work, unit, ours, peer, theirs, target) {
  const ratio = ours && theirs && ours.median / theirs.median;
  const verdict = ratio && target && `≤ ${target}: ${ratio <= target ? 'met' : '**missed**'}`;
  const cells = [work, ours && show(ours, unit), theirs && peer, theirs && show(theirs, unit)];
  console.log(`| ${[...cells, ratio?.toFixed(2), verdict].join(' | ')} |`);
}

/** Prints the product's figure beside that of the best of `peers`, or with `--each` beside every one. */
export function compare(work, unit, results, figure, target, peers = Object.keys(results)) {
  const ranked = peers
    .filter((name) => name !== PRODUCT && results[name])
    .sort((a, b) => results[a][figure].median - results[b][figure].median);
  for (const peer of [ranked[0], ...(process.argv.includes('--each') ? ranked.slice(1) : [])])
    printRow(work, unit, results[PRODUCT]?.[figure], `\`${peer}\``, results[peer]?.[figure], target);
}
