/** `sky` runs from the zenith to the horizon, and `land` from the farthest ridge to the nearest. */
export const PALETTES = [
  { name: 'at dawn', sky: ['#4a5fa5', '#e39aa6', '#ffdcae'], land: ['#b98aa8', '#251f45'], sun: '#fff4d6' },
  { name: 'at noon', sky: ['#1f74c9', '#74b9ec', '#e4f4fa'], land: ['#86b2d4', '#0f3a30'], sun: '#ffffff' },
  { name: 'at sunset', sky: ['#472663', '#e2564f', '#ffc56b'], land: ['#c85a5c', '#24102e'], sun: '#fff0b8' },
  {
    name: 'by moonlight',
    sky: ['#050a22', '#16295c', '#4f74a8'],
    land: ['#38568c', '#040816'],
    sun: '#eef3ff',
    stars: true,
  },
  { name: 'in mist', sky: ['#6fa5a8', '#c2dcd2', '#f6f1dc'], land: ['#a2c4ba', '#10332f'], sun: '#fffdf0' },
  {
    name: 'in golden light',
    sky: ['#4c8fb0', '#f2cf8e', '#ffe7b0'],
    land: ['#e0a35f', '#4a1f14'],
    sun: '#fffbe6',
  },
  {
    name: 'at dusk',
    sky: ['#171a4d', '#6f469c', '#f59a9a'],
    land: ['#8a5a9e', '#120e2e'],
    sun: '#ffe3d6',
    stars: true,
  },
  { name: 'in winter', sky: ['#6d97cf', '#c6dbf2', '#fdeeee'], land: ['#d5def2', '#24406b'], sun: '#ffffff' },
  {
    name: 'under a green sky',
    sky: ['#03141f', '#0b4f55', '#6fe0ae'],
    land: ['#2a8a82', '#02101a'],
    sun: '#e6fff4',
    stars: true,
  },
  { name: 'in autumn', sky: ['#2f7f95', '#a9d2c8', '#ffe9c4'], land: ['#e39a6b', '#571a1c'], sun: '#fff8e0' },
  { name: 'in spring', sky: ['#3f9be0', '#aadcf0', '#fbf8d8'], land: ['#a9cf9a', '#17501f'], sun: '#fffef2' },
];

/** The colour `share` of the way between two hex colours. */
export function mix(from, to, share) {
  const channel = (colour, index) => parseInt(colour.slice(1 + index * 2, 3 + index * 2), 16);
  const blend = (index) => Math.round(channel(from, index) * (1 - share) + channel(to, index) * share);
  return `#${[0, 1, 2].map((index) => blend(index).toString(16).padStart(2, '0')).join('')}`;
}
