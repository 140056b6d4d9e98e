/** Each kind of work, with the events of Chromium's trace that it covers. What is left is "other". */
const KINDS = {
  script: /^(FunctionCall|RunMicrotasks|EvaluateScript|v8\.(compile|evaluate|callFunction))/,
  'style and layout': /^(UpdateLayoutTree|Layout)$/,
  'paint and layers': /^(PrePaint|Paint|Layerize|Commit)$/,
  intersections: /computeIntersections$/,
  garbage: /^(M..orGC|V8\.GC|CppGC)/,
};
const COLUMNS = [...Object.keys(KINDS), 'other'];

/** The whole processor time in a result of `traced`. */
export const totalOf = (times) => COLUMNS.reduce((sum, kind) => sum + times[kind], 0);

/** The events of the busiest page's main thread, parents before their children. */
function mainThreadOf(events) {
  const threads = events
    .filter(({ name, args }) => name === 'thread_name' && args.name === 'CrRendererMain')
    .map(({ pid, tid }) => events.filter((event) => event.pid === pid && event.tid === tid && event.tdur));
  return threads.sort((a, b) => b.length - a.length)[0].sort((a, b) => a.ts - b.ts || b.dur - a.dur);
}

/**
 * Runs `work`, and gives the main thread's processor time in ms: for each kind of work, and for its longest frame
 * and its longest other task. Unlike the clock, that leaves out the time in which other threads had the cores.
 */
export async function traced(page, work) {
  await page.tracing.start({ categories: ['toplevel', 'devtools.timeline', 'v8.execute'] });
  await work();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const times = Object.fromEntries(COLUMNS.map((kind) => [kind, 0]));
  const tasks = [];
  const open = [];
  for (const { name, ts, dur, tdur } of mainThreadOf(traceEvents)) {
    while (open.length > 0 && open.at(-1).end <= ts) open.pop();
    const parent = open.at(-1);
    const kind = Object.keys(KINDS).find((each) => KINDS[each].test(name)) ?? parent?.kind ?? 'other';
    times[kind] += tdur / 1000;
    if (parent) times[parent.kind] -= tdur / 1000;
    else tasks.push({ time: tdur / 1000, isFrame: false });
    if (kind === 'paint and layers') tasks.at(-1).isFrame = true;
    open.push({ kind, end: ts + dur });
  }
  const longest = (frames) =>
    tasks.reduce((most, { time, isFrame }) => (isFrame === frames ? Math.max(most, time) : most), 0);
  return { ...times, 'longest frame': longest(true), 'longest other task': longest(false) };
}
