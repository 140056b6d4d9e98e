export const WIDTH = 1728;
export const HEIGHT = 1152;

const round = Math.round;

export const repeat = (count, draw) =>
  Array.from({ length: round(count) }, (_, index) => draw(index)).join('');

export function gradient(id, colours, top, bottom) {
  const stops = colours.map(
    (colour, index) => `<stop offset="${index / (colours.length - 1)}" stop-color="${colour}"/>`,
  );
  return `<linearGradient id="${id}" gradientUnits="userSpaceOnUse" x2="0" y1="${top}" y2="${bottom}">${stops.join('')}</linearGradient>`;
}

/** Points across the picture, up to `rise` above `base`. Each octave adds finer and weaker bumps. */
export function skyline(random, { base, rise, octaves, jagged }) {
  const layers = Array.from({ length: octaves }, (_, octave) => {
    const span = random(380, 620) / 2.1 ** octave;
    const knots = Array.from({ length: Math.ceil(WIDTH / span) + 3 }, () => random());
    return { span, knots, shift: random(), weight: 0.55 * 0.47 ** octave };
  });
  return Array.from({ length: WIDTH / 6 + 1 }, (_, step) => {
    const x = step * 6;
    const height = layers.reduce((sum, { span, knots, shift, weight }) => {
      const place = x / span + shift;
      const knot = Math.floor(place);
      const share = jagged ? place - knot : (1 - Math.cos((place - knot) * Math.PI)) / 2;
      return sum + weight * (knots[knot] * (1 - share) + knots[knot + 1] * share);
    }, 0);
    return [x, base - height * rise];
  });
}

export function outline(points, floor) {
  return `M0 ${floor}L${points.map(([x, y]) => `${x} ${y.toFixed(1)}`).join(' ')}V${floor}Z`;
}

/** The side of each summit that faces away from the sun. */
export function shadows(random, points, floor, sunX) {
  const isSummit = ([, y], index) =>
    points.slice(Math.max(0, index - 16), index + 17).every((other) => other[1] >= y);
  return points
    .map((summit, index) => {
      if (!isSummit(summit, index)) return '';
      const [x, y] = summit;
      const away = x > sunX ? 1 : -1;
      const slope = away > 0 ? points.slice(index) : points.slice(0, index + 1).reverse();
      const next = slope.findIndex((point, step) => step > 0 && isSummit(point, index + away * step));
      const stretch = next < 0 ? slope : slope.slice(0, next);
      const lowest = Math.max(...stretch.map((point) => point[1]));
      const edge = stretch.slice(0, stretch.findIndex((point) => point[1] === lowest) + 1);
      const spur = repeat(8, (step) => {
        const share = 1 - step / 8;
        return ` ${round(x + away * share * 110 + random(-34, 34) * share)} ${round(y + (floor - y) * share)}`;
      });
      return `M${edge.map(([ex, ey]) => `${ex} ${ey.toFixed(1)}`).join(' ')} ${edge.at(-1)[0] + away * 90} ${round(floor)}${spur}Z`;
    })
    .join('');
}

export function pine(random, x, y, height) {
  const tiers = height > 120 ? 13 : 5;
  const side = (direction) =>
    Array.from({ length: tiers }, (_, tier) => {
      const share = (tier + 1) / tiers;
      const reach = direction * height * 0.2 * share * random(0.75, 1.2);
      const level = round(y - height * (1 - share));
      return [`${round(x + reach)} ${level}`, `${round(x + reach * 0.4)} ${level}`];
    }).flat();
  const foot = `${round(x)} ${round(y + height * 0.3)}`;
  return `M${round(x)} ${round(y - height)} ${side(1).join(' ')} ${foot} ${side(-1).reverse().join(' ')}Z`;
}

export function bird(x, y, size) {
  return `M${x - size} ${y}q${size / 2} ${-size / 2} ${size} ${size / 4}q${size / 2} ${-size * 0.75} ${size} ${-size / 4}`;
}
