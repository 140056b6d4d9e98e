export type Engine = 'blink' | 'gecko' | 'webkit';

let engine: Engine | undefined;

/** For what cannot be detected: which of two ways is the faster, and faults that show only on the screen. */
export function currentEngine(): Engine {
  const supports = (declaration: string): boolean | undefined => globalThis.CSS?.supports(declaration);
  return (engine ??= supports('-moz-orient:inline')
    ? 'gecko'
    : supports('-webkit-nbsp-mode:space')
      ? 'webkit'
      : 'blink');
}
