// A bundle that grows past its `limit` should do so on purpose.
import { queueSize, standaloneSize } from '../bundle-sizes.mjs';

const BUNDLES = [
  { name: 'standalone.js', size: await standaloneSize(), limit: 90 },
  { name: 'createRequestQueue alone', size: await queueSize(), limit: 38 },
];

for (const { name, size, limit } of BUNDLES) {
  console.log(
    `${name} is ${size.toFixed(1)} kB gzipped, ${size > limit ? 'OVER' : 'within'} its limit of ${limit} kB`,
  );
  if (size > limit) process.exitCode = 1;
}
