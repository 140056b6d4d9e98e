// Prints the gzipped size of standalone.js, how much less it would be without each dependency, and the queue's.
import { queueSize, standaloneSize } from './bundle-sizes.mjs';
import { readJson } from './commands.mjs';

const print = (name, size) => console.log(`${size.toFixed(1).padStart(5)} kB  ${name}`);

const dependencies = Object.keys(readJson('package.json').dependencies);
const whole = await standaloneSize();
for (const name of dependencies) print(name, whole - (await standaloneSize(name)));
const own = await standaloneSize(...dependencies);
const image = await standaloneSize(...dependencies, '@web-volley/core');
print('@web-volley/core', own - image);
print('@web-volley/image', image);
print('standalone.js', whole);
print('createRequestQueue alone', await queueSize());
