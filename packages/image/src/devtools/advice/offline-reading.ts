import type { QueueRequest } from '@web-volley/core';
import { RecentMap, parseCacheControl, type SharedParts } from '@web-volley/core/internal';
import { isForImage } from '../is-for-image.js';
import { redactUrl } from '../redact.js';
import type { Watch } from '../watch.js';
import type { Findings } from './finding.js';

const REMEMBERED = 1000;

/** Such headers are often meant, so there must be a sign that the application wants to work offline. */
export function checkOfflineReading(watch: Watch, findings: Findings): void {
  const { outboxes } = (watch.queue as unknown as { shared: SharedParts }).shared;
  const unassuming = new WeakSet<QueueRequest<unknown>>();
  /** By the place that would be shown: the directive that its last response had. */
  const forbidden = new RecentMap<string, string>(REMEMBERED);
  watch.onUserChange(() => forbidden.clear());
  watch.on('lookup', ({ request, asked, lookup }) => {
    if (lookup && !asked.settings.assumeCacheControl) unassuming.add(request);
  });
  watch.on('deliver', ({ request, response: { headers, status }, stored }) => {
    if (!unassuming.has(request) || status >= 300) return;
    const { pin } = request.options;
    const directives = parseCacheControl(headers.get('cache-control'));
    const forbidding =
      pin || stored?.entry?.pins ? ['no-store'] : ['no-store', 'no-cache', 'must-revalidate'];
    const [place, directive] = [redactUrl(request.url), forbidding.find((name) => directives.has(name))];
    if (directive) forbidden.set(place, directive);
    else forbidden.delete(place);
    if (!directive) findings.withdraw('offline', place);
    else if (pin || (outboxes.size > 0 && !isForImage(request)))
      findings.add('offline', place, `says ${directive}`);
  });
  watch.on('finish', ({ request, error }) => {
    if ((error as Error | undefined)?.name !== 'NoConnectionError' || !unassuming.has(request)) return;
    const place = redactUrl(request.url);
    if (forbidden.has(place)) findings.add('offline', place, `says ${forbidden.get(place)}`);
  });
}
