import { JsonRequest, getDefaultLoader } from '/standalone.js';

const { queue } = getDefaultLoader();
const $ = (selector) => document.querySelector(selector);

function show({ knots, number }, age) {
  $('#wind').value = `${knots} knots`;
  $('#age').value = `Reading ${number}, ${age}`;
}

$('#read').onclick = async () => {
  const request = new JsonRequest('/api/wind', {
    priority: 'high',
    onStale: (reading) => show(reading, 'stale'),
  });
  try {
    const reading = await queue.add(request);
    show(reading, request.stale ? 'stale' : 'fresh');
  } catch (error) {
    $('#age').value = error.message;
  }
};
