// The entry point of worker.js.
import type { Reply, Request } from "./protocol";
import { serveRequest } from "./serve-requests";

const reply = (message: Reply, transfer: ArrayBuffer[] = []): void => self.postMessage(message, { transfer });

self.onmessage = (event: MessageEvent<Request>): void => serveRequest(event.data, reply);
reply({ kind: "ready" });
