import type { Outbox, OutboxWrite } from '@web-volley/core/offline';
import { button, create, pairList } from '../dom.js';
import { counted, formatBytes } from '../format.js';
import { redactHeaders, redactUrl, shortName } from '../redact.js';

function describe({ state, lane, problem, failures }: OutboxWrite): string {
  const where = {
    waiting: `It is waiting in the lane “${lane}”.`,
    paused: `The lane “${lane}” is paused until the user signs in.`,
  }[state as string];
  return [
    where ?? 'It has been set aside, and is sent again only if it is retried.',
    problem && `Last time, ${problem}.`,
    failures > 1 && `It has met ${counted(failures, 'server error')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** One write's line, which opens to say why it is still there. Its body and `meta` are never shown. */
export function writeRow(
  outbox: Outbox,
  write: OutboxWrite,
  change: (done: string, work: Promise<unknown>) => unknown,
): HTMLElement {
  const url = redactUrl(write.url);
  const summary = create(
    'summary',
    {},
    create('span', { class: 'name' }, `${write.method} ${shortName(url)}`),
    create('span', { class: write.state }, write.reason ?? write.state),
    create('span', { class: 'result' }, formatBytes(write.bytes)),
  );
  const actions = create(
    'p',
    { class: 'actions' },
    button('Retry', () => change('Retried the write.', outbox.retry(write.id))),
    button('Discard', () => change('Discarded the write.', outbox.discard(write.id))),
  );
  const more = create(
    'div',
    { class: 'more' },
    create('p', { class: 'url' }, url),
    create('p', {}, describe(write)),
    ...pairList('Request headers', redactHeaders(Object.entries(write.headers))),
    actions,
  );
  return create('li', {}, create('details', {}, summary, more));
}
