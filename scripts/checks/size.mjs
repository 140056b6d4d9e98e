// Prints the gzipped size of what users import. It fails only if an entry pulls in what it is there to leave out.
import { fileSize, firstChunkOf } from '../bundle-sizes.mjs';

const QUEUE = /request-queue|image-loader/;
const LIT_OR_IMAGES = /node_modules\/(@lit\/|lit[-/])|dist\/image\//;

const print = (name, size) => console.log(`${size.toFixed(1).padStart(5)} kB  ${name}`);

for (const [contents, unwanted] of [
  ["import 'web-volley/define'"],
  ["import 'web-volley/lazy'", QUEUE],
  ["export * from 'web-volley/react-image/lazy'", QUEUE],
  ["export { createRequestQueue } from 'web-volley'", LIT_OR_IMAGES],
  ["export * from 'web-volley/offline'"],
]) {
  const { size, modules } = await firstChunkOf(contents);
  print(contents, size);
  for (const path of modules.filter((each) => unwanted?.test(each))) {
    console.error(`It should not have ${path}`);
    process.exitCode = 1;
  }
}
for (const name of ['standalone.js', 'standalone-lazy.js', 'standalone-loader.js'])
  print(name, await fileSize(name));
