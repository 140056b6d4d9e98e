let lastCall = Promise.resolve();

/** Plain fetch, to stay out of the inspector. One at a time, so that commands hold in the order of the clicks. */
function call(path, init) {
  const send = async () => {
    const response = await fetch(`/control/${path}`, init);
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  };
  return (lastCall = lastCall.then(send, send));
}

export const album = await call('album');

export const resetTraffic = () => call('reset', { method: 'POST' });

let wasOffline = false;

export async function setConditions(changes) {
  const { conditions } = await call('conditions', { method: 'POST', body: JSON.stringify(changes) });
  // The browser cannot see a simulated outage end, so the page says what the browser would.
  if (wasOffline && !conditions.offline) dispatchEvent(new Event('online'));
  wasOffline = conditions.offline;
  return conditions;
}

/** The server reports the conditions and each link's traffic whenever they change. */
export function watchReports(onReport, onLost) {
  const reports = new EventSource('/control/reports');
  reports.addEventListener('message', ({ data }) => onReport(JSON.parse(data)));
  reports.addEventListener('error', onLost);
}
