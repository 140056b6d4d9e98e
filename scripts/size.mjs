// Prints the gzipped size of standalone.js, and how much less it would be without each dependency.
import { gzipSync } from 'node:zlib';
import { bundleStandalone } from './build-standalone.mjs';
import { readJson } from './commands.mjs';

async function sizeWithout(...names) {
  const { code } = await bundleStandalone('standalone.js', names);
  return gzipSync(code, { level: 9 }).length;
}

const print = (name, bytes) => console.log(`${(bytes / 1000).toFixed(1).padStart(5)} kB  ${name}`);

const dependencies = Object.keys(readJson('package.json').dependencies);
const whole = await sizeWithout();
for (const name of dependencies) print(name, whole - (await sizeWithout(name)));
const own = await sizeWithout(...dependencies);
const image = await sizeWithout(...dependencies, '@web-volley/core');
print('@web-volley/core', own - image);
print('@web-volley/image', image);
print('standalone.js', whole);
