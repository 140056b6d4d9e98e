const DISTANCE = 6000;
const DURATION = 1500;

/** Scrolls as a thumb's flick would, fast and then slowing. Returns a function that stops it. */
export function fling(scroller, beforeStep) {
  const from = scroller.scrollTop;
  // It ends on the edge of a row, so that no sliver of one counts as in view.
  const list = scroller.querySelector('ol');
  const pitch = list.firstChild.getBoundingClientRect().height + parseFloat(getComputedStyle(list).rowGap);
  const to = Math.ceil(Math.ceil((from + DISTANCE) / pitch) * pitch);
  const start = performance.now();
  const jumps = matchMedia('(prefers-reduced-motion: reduce)').matches;
  let frame;
  const step = () => {
    const share = jumps ? 1 : Math.min(1, (performance.now() - start) / DURATION);
    const top = from + (to - from) * (1 - (1 - share) ** 2);
    beforeStep(top);
    scroller.scrollTop = top;
    if (share < 1) frame = requestAnimationFrame(step);
  };
  step();
  return () => cancelAnimationFrame(frame);
}
