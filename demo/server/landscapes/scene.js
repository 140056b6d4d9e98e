import { PALETTES, mix } from './palettes.js';
import { seededRandom } from './random.js';
import { HEIGHT, WIDTH, bird, gradient, outline, pine, repeat, shadows, skyline } from './shapes.js';

const TERRAINS = [
  { name: 'Mountains', ridges: 5, rise: 520, octaves: 6, jagged: true, pines: 1 },
  { name: 'A lake', ridges: 3, rise: 440, octaves: 6, jagged: true, pines: 1, water: true },
  { name: 'Rolling hills', ridges: 6, rise: 300, octaves: 2, pines: 0 },
  { name: 'A pine forest', ridges: 5, rise: 300, octaves: 4, pines: 4, tallPines: true },
  { name: 'High peaks', ridges: 3, rise: 760, octaves: 7, jagged: true, pines: 0 },
  { name: 'A bay', ridges: 2, rise: 200, octaves: 5, pines: 0, water: true },
  {
    name: 'A wooded shore',
    ridges: 3,
    rise: 300,
    octaves: 5,
    jagged: true,
    pines: 2,
    water: true,
    tallPines: true,
  },
];

// The two lists have coprime lengths, so neighbours differ in both.
const terrainOf = (index) => TERRAINS[index % TERRAINS.length];
const paletteOf = (index) => PALETTES[(index * 4 + 2) % PALETTES.length];

export function sceneName(index) {
  return `${terrainOf(index).name} ${paletteOf(index).name}`;
}

function sky(random, palette, sun, horizon) {
  const star = () =>
    `<circle cx="${random(0, WIDTH)}" cy="${random() ** 1.6 * horizon}" r="${random(0.8, 3)}" fill="#fff" fill-opacity="${random(0.3, 1)}"/>`;
  const cloud = () =>
    `<ellipse cx="${random(0, WIDTH)}" cy="${random(60, horizon * 0.6)}" rx="${random(160, 420)}" ry="${random(14, 42)}" fill="url(#glow)"/>`;
  const flock = repeat(random(0, 6), () =>
    bird(WIDTH - sun.x + random(-150, 150), random(130, 290), random(10, 20)),
  );
  return `${gradient('sky', palette.sky, 0, horizon)}
    <radialGradient id="glow">
      <stop stop-color="${palette.sun}" stop-opacity=".7"/>
      <stop offset=".4" stop-color="${palette.sun}" stop-opacity=".22"/>
      <stop offset="1" stop-color="${palette.sun}" stop-opacity="0"/>
    </radialGradient>
    <rect width="${WIDTH}" height="${HEIGHT}" fill="url(#sky)"/>
    ${palette.stars ? repeat(160, star) : repeat(random(3, 9), cloud)}
    <circle cx="${sun.x}" cy="${sun.y}" r="${sun.radius * 4.5}" fill="url(#glow)"/>
    <circle cx="${sun.x}" cy="${sun.y}" r="${sun.radius}" fill="${palette.sun}"/>
    ${palette.stars ? '' : `<path d="${flock}" fill="none" stroke="${palette.land[1]}" stroke-width="3"/>`}`;
}

function land(random, palette, terrain, sun, horizon) {
  const { ridges, water } = terrain;
  const baseOf = (index) => (water ? horizon : horizon + ((HEIGHT + 10 - horizon) * index) / (ridges - 1));
  return repeat(ridges, (index) => {
    const nearness = index / (ridges - 1);
    const base = baseOf(index);
    const rise = terrain.rise * (1 - nearness * (water ? 0.8 : 0.5));
    const floor = water ? horizon : Math.min(HEIGHT, baseOf(index + 1));
    const points = skyline(random, { ...terrain, base, rise });
    const colour = mix(...palette.land, 0.08 + nearness * 0.87);
    const haze = mix(colour, palette.sky[2], 0.55 * (1 - nearness));
    const tree = () =>
      pine(
        random,
        ...points[Math.floor(random(0, points.length))],
        random(14, 30) * (1 + nearness * (water ? 1 : 2.2)),
      );
    const trees = index >= ridges - terrain.pines ? repeat(130, tree) : '';
    const shade = terrain.jagged && !trees ? shadows(random, points, base, sun.x) : '';
    return `${gradient(`ridge${index}`, [colour, haze], base - rise * 0.6, base + 40)}
      ${gradient(`shade${index}`, [`${palette.land[1]}66`, `${palette.land[1]}00`], base - rise * 0.8, base)}
      <path d="${outline(points, floor)}${trees}" fill="url(#ridge${index})"/>
      <path d="${shade}" fill="url(#shade${index})"/>`;
  });
}

function lake(random, palette, sun, horizon) {
  const ripple = (spread, centre) => () => {
    const depth = random() ** 1.5;
    const length = random(20, 110) * (0.5 + depth * 1.5);
    const x = centre + random(-spread, spread) * (0.5 + depth) - length / 2;
    return `M${x} ${horizon + 4 + depth * (HEIGHT - horizon)}h${length}v${1.5 + depth * 3}h${-length}Z`;
  };
  return `${gradient('water', [...palette.sky].reverse(), horizon, HEIGHT + 160)}
    <rect y="${horizon}" width="${WIDTH}" height="${HEIGHT - horizon}" fill="url(#water)"/>
    <use href="#land" transform="translate(0 ${horizon * 1.8}) scale(1 -.8)" opacity=".6"/>
    <path d="${repeat(90, ripple(WIDTH, WIDTH / 2))}" fill="${palette.sky[2]}" fill-opacity=".22"/>
    <path d="${repeat(50, ripple(70, sun.x))}" fill="${palette.sun}" fill-opacity=".5"/>`;
}

function foreground(random, palette, sun) {
  const edge = sun.x > WIDTH / 2 ? 0 : WIDTH - 400;
  const trees = repeat(6, () => pine(random, edge + random(0, 400), HEIGHT + 20, random(320, 740)));
  return `<path d="${trees}" fill="${mix(palette.land[1], '#000000', 0.35)}"/>`;
}

/** An SVG landscape, always the same for one index. */
export function sceneSvg(index) {
  const random = seededRandom(index);
  const terrain = terrainOf(index);
  const palette = paletteOf(index);
  const horizon = Math.round(HEIGHT * random(0.62, 0.72));
  const sun = {
    x: random(0.18, 0.82) * WIDTH,
    y: Math.max(130, horizon - terrain.rise * 0.65 - random(0, 220)),
    radius: random(44, 92),
  };
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">
    ${sky(random, palette, sun, horizon)}
    <g id="land">${land(random, palette, terrain, sun, horizon)}</g>
    ${terrain.water ? lake(random, palette, sun, horizon) : ''}
    ${terrain.tallPines ? foreground(random, palette, sun) : ''}
  </svg>`;
}
