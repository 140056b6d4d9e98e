// What the option `pin` means for a request's other options.
import { checkName, checkOption } from '../checks.js';
import type { FetchOptions } from '../options.js';

type Pinning = Pick<FetchOptions, 'pin'>;

export function checkPin({ pin }: Pinning, isWrite: boolean): void {
  checkName('pin', pin);
  checkOption('pin', pin, !isWrite, 'for a read');
}

/** Whether its whole body has to be on disk before the request resolves. */
export function mustBeStored({ pin }: Pinning): boolean {
  return Boolean(pin);
}

/** The defaults of `asFetch` for one call. Only what can be stored is pinned, and that is wanted offline. */
export function withPinFor<Defaults extends FetchOptions>(
  defaults: Defaults,
  canBeStored: boolean,
): Defaults {
  if (!defaults.pin) return defaults;
  return canBeStored ? { staleIfOffline: Infinity, ...defaults } : { ...defaults, pin: undefined };
}
