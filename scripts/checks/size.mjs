// Neither bundle is under its target yet. Until it is, it may not grow past `limit`, which only ever goes down.
import { queueSize, standaloneSize } from '../bundle-sizes.mjs';

const BUNDLES = [
  { name: 'standalone.js', size: await standaloneSize(), target: 60, limit: 84 },
  { name: 'createRequestQueue alone', size: await queueSize(), target: 25, limit: 34 },
];

for (const { name, size, target, limit } of BUNDLES) {
  const miss = size > target ? `, and misses its target of ${target} kB` : '';
  console.log(
    `${name} is ${size.toFixed(1)} kB gzipped, ${size > limit ? 'OVER' : 'within'} its limit of ${limit} kB${miss}`,
  );
  if (size > limit) process.exitCode = 1;
}
