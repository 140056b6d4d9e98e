import { formatBytes, formatDuration, formatRequests } from '../format.js';

const FORMATS = { bytes: formatBytes, requests: formatRequests, time: formatDuration };

/** Those of a visit's `bytes`, `requests` and `time` that are above zero, as in "5.2 MB, 36 requests and 1.9 s". */
export function describeCosts(costs) {
  const parts = Object.entries(FORMATS).flatMap(([name, format]) =>
    costs[name] > 0 ? format(costs[name]) : [],
  );
  return new Intl.ListFormat('en-GB').format(parts);
}

export function savingsOf(first, second) {
  return Object.fromEntries(Object.keys(FORMATS).map((name) => [name, first[name] - second[name]]));
}
