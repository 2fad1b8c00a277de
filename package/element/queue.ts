// Gives the requests of all elements to one worker, one at a time.

import type { Reply, Request } from './protocol.js';

/** `scripts/package.mjs` fills these in, so that the element is one file, which also runs from disk. */
declare const WORKER_SOURCE: string;
declare const PACKED_ENGINE: string;

interface Job {
  request: Request;
  hear(reply: Reply): void;
}

/** By the element that waits. Only its latest request counts. */
const waiting = new Map<object, Job>();
let worker: Worker | undefined;
let running: Job | undefined;

export function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index += 1) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function ask(element: object, job: Job): void {
  waiting.set(element, job);
  advance();
}

function startWorker(): Worker {
  const started = new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' })));
  started.onmessage = ({ data }: MessageEvent<Reply>) => finish(data);
  started.onerror = () => finish({ error: 'the engine is not allowed to start on this page', hasCrashed: true });
  started.postMessage(bytesOf(PACKED_ENGINE));
  return started;
}

function advance(): void {
  const [next] = waiting;
  if (running || !next) return;
  const [element, job] = next;
  waiting.delete(element);
  running = job;
  try {
    worker ??= startWorker();
    worker.postMessage(job.request);
  } catch (cause) {
    finish({ error: `the engine could not start: ${String(cause)}`, hasCrashed: true });
  }
}

function finish(reply: Reply): void {
  if ('error' in reply && reply.hasCrashed) {
    worker?.terminate();
    worker = undefined;
  }
  const job = running;
  running = undefined;
  job?.hear(reply);
  advance();
}
