/** Redrawing more often than this would slow what the page measures. */
const INTERVAL = 100;

/** Returns a function that asks for `redraw` to run soon. It runs again for as long as it returns true. */
export function throttle(redraw) {
  let due = false;
  return function request() {
    if (due) return;
    due = true;
    setTimeout(() => {
      due = false;
      if (redraw()) request();
    }, INTERVAL);
  };
}
