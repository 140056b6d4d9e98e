// These go by an error's name, since it may come from another copy of the library.
import type { VolleyError } from '@web-volley/core';

const nameOf = (error: unknown): string => (error as Error | undefined)?.name ?? '';
const statusOf = (error: unknown): number => (error as VolleyError | undefined)?.response?.status ?? 0;

export function saysDeleted(error: unknown): error is VolleyError {
  return nameOf(error) === 'ClientError' && [404, 410].includes(statusOf(error));
}

export function isUnreached(error: unknown): boolean {
  return ['NetworkError', 'NoConnectionError', 'TimeoutError'].includes(nameOf(error));
}

export function mayPass(error: unknown): boolean {
  return isUnreached(error) || nameOf(error) === 'ServerError' || [408, 429].includes(statusOf(error));
}
