/** Throws unless `value` is absent or `isValid`. */
export function checkOption(name: string, value: unknown, isValid: boolean, expected: string): void {
  if (value === undefined || isValid) return;
  throw new TypeError(`${name} must be ${expected}; got ${typeof value === 'string' ? `"${value}"` : value}`);
}

export function checkAmount(name: string, value: unknown): void {
  checkOption(name, value, typeof value === 'number' && value >= 0, 'a number, 0 or more');
}

export const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';

export function checkName(name: string, value: unknown): void {
  checkOption(name, value, isName(value), 'a non-empty string');
}

export function checkFunction(name: string, value: unknown): void {
  checkOption(name, value, typeof value === 'function', 'a function');
}

export function checkQueue(queue: { shared: unknown }): void {
  checkOption('queue', queue ?? null, queue?.shared !== undefined, 'from createRequestQueue()');
}
