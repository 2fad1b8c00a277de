// The worker of all the elements of a page. Its first message is the engine, and each later one a request.

import init, { Theory } from '../engine.js';
import type { Figure, Reply, Request } from './protocol.js';

async function start(packed: Uint8Array<ArrayBuffer>): Promise<void> {
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
  await init({ module_or_path: await new Response(unpacked).arrayBuffer() });
}

function draw({ axioms, query, width, height }: Request): Figure {
  const theory = Theory.from_text(axioms);
  try {
    return theory.figure(query, width, height) as Figure;
  } finally {
    theory.free();
  }
}

async function answer(started: Promise<void>, request: Request): Promise<Reply> {
  try {
    await started;
    return { figure: draw(request) };
  } catch (thrown) {
    if (thrown instanceof Error) return { error: `the engine failed: ${thrown.message}`, hasCrashed: true };
    return { error: (thrown as { headline: string }).headline, hasCrashed: false };
  }
}

onmessage = (first: MessageEvent<Uint8Array<ArrayBuffer>>) => {
  const started = start(first.data);
  onmessage = async ({ data }: MessageEvent<Request>) => postMessage(await answer(started, data));
};
