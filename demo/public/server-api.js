// Plain fetch, so that the demo's own traffic stays out of the waterfall.
async function call(path, init) {
  const response = await fetch(`/control/${path}`, init);
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const getAlbum = () => call('album');

export const resetTraffic = () => call('reset', { method: 'POST' });

export const setConditions = (changes) =>
  call('conditions', { method: 'POST', body: JSON.stringify(changes) });

/** The server reports the conditions and each link's traffic whenever they change. */
export function watchReports(onReport, onLost) {
  const reports = new EventSource('/control/reports');
  reports.addEventListener('message', ({ data }) => onReport(JSON.parse(data)));
  reports.addEventListener('error', onLost);
}
