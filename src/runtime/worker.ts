// The entry point of worker.js.
import type { Reply, Request } from "./protocol";
import { serveRequest } from "./serve-requests";

const reply = (message: Reply, transfer: ArrayBuffer[] = []): void => self.postMessage(message, { transfer });

/** The name of a lock that this worker holds for life. Undefined where the browser has no locks, or denies them. */
function holdLock(): Promise<string | undefined> {
  return new Promise<string>((resolve, reject) => {
    const name = `cuantil-worker-${crypto.randomUUID()}`;
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  }).catch(() => undefined);
}

const ready = holdLock().then((lock) => reply({ kind: "ready", lock }));
self.onmessage = ({ data }: MessageEvent<Request>): void => void ready.then(() => serveRequest(data, reply));
