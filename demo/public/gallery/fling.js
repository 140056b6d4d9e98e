const DISTANCE = 6000;
const DURATION = 2000;

/** Scrolls as a thumb's flick would, fast and then slowing. Returns a function that stops it. */
export function fling(scroller, beforeStep) {
  const from = scroller.scrollTop;
  const start = performance.now();
  const jumps = matchMedia('(prefers-reduced-motion: reduce)').matches;
  let frame;
  const step = () => {
    const share = jumps ? 1 : Math.min(1, (performance.now() - start) / DURATION);
    const top = from + DISTANCE * (1 - (1 - share) ** 2);
    beforeStep(top);
    scroller.scrollTop = top;
    if (share < 1) frame = requestAnimationFrame(step);
  };
  step();
  return () => cancelAnimationFrame(frame);
}
