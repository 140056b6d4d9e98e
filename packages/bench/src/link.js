import { setTimeout as sleep } from 'node:timers/promises';

const TICK = 5;
/** A fast line to a distant host. */
export const FAR = { bitsPerSecond: 50e6, latency: 80 };

/** A link whose rate all responses share evenly. */
export class Link {
  #transfers = new Set();
  #timer;
  /** The bytes of bodies that have gone out. */
  sent = 0;

  constructor({ bitsPerSecond, latency }) {
    this.bytesPerMs = bitsPerSecond / 8000;
    this.latency = latency;
  }

  async send(response, { status, headers, body }) {
    await sleep(this.latency);
    response.writeHead(status, headers);
    this.#transfers.add({ response, rest: body });
    let last = performance.now();
    this.#timer ??= setInterval(() => {
      const now = performance.now();
      this.#spend((now - last) * this.bytesPerMs);
      last = now;
    }, TICK);
  }

  #spend(budget) {
    for (const transfer of this.#transfers)
      if (transfer.response.destroyed ?? transfer.response.stream?.destroyed)
        this.#transfers.delete(transfer);
    // Shortest first, so that what one does not need goes to the others.
    const open = [...this.#transfers].sort((a, b) => a.rest.length - b.rest.length);
    open.forEach((transfer, index) => {
      const part = transfer.rest.subarray(0, Math.round(budget / (open.length - index)));
      budget -= part.length;
      this.sent += part.length;
      transfer.rest = transfer.rest.subarray(part.length);
      transfer.response.write(part);
      if (transfer.rest.length > 0) return;
      transfer.response.end();
      this.#transfers.delete(transfer);
    });
    if (this.#transfers.size === 0) this.#timer = clearInterval(this.#timer);
  }
}
