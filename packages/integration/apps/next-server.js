import { spawn } from 'node:child_process';
import { request as forward } from 'node:http';
import { serveOn } from '@web-volley/test-support/routes';
import { listenForTests } from '@web-volley/test-support/runner-plugin';
import { answerWithPhoto, env } from './project.js';

/** `next start` behind a server that has the scripted routes too. */
export async function startNext(folder) {
  const next = spawn('next', ['start', '--hostname=127.0.0.1', '--port=0'], { cwd: folder, env });
  const target = await new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [next.stdout, next.stderr]) {
      stream.on('data', (data) => /Ready/.test((output += data)) && resolve(/http:\S+/.exec(output)[0]));
    }
    next.on('exit', () => reject(new Error(output)));
  });
  const { origin, close } = await listenForTests((request, response) => {
    if (answerWithPhoto(request, response)) return;
    forward(target + request.url, { headers: request.headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
    )
      .on('error', () => response.destroy())
      .end();
  });
  return {
    origin,
    serve: (...replies) => serveOn({ own: origin, control: origin }, ...replies),
    close: () => close().finally(() => next.kill()),
  };
}
