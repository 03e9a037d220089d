import { createReadStream, statSync } from "node:fs";
import { createServer, type RequestListener, type Server } from "node:http";
import { createServer as createSecureServer, type ServerOptions } from "node:https";
import { extname, join, posix } from "node:path";
import { UsageError } from "./usage-error";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** The file under `folder` that a request's path names, if there is one. */
function fileFor(folder: string, url: string, home: string): string | undefined {
  try {
    const path = decodeURIComponent(url.split("?")[0]).replaceAll("\\", "/");
    // Normalising an absolute path drops every ".." that would climb out of it.
    const file = join(folder, path === "/" ? home : posix.normalize(`/${path}`));
    return statSync(file).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

function staticFiles(folder: string, home: string): RequestListener {
  return (request, response) => {
    const file =
      request.method === "GET" || request.method === "HEAD" ? fileFor(folder, request.url ?? "/", home) : undefined;
    if (!file) return void response.writeHead(404).end("Not found");
    response.writeHead(200, {
      "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
      // Excel needs icons that it may cache, and this header on functions.json.
      "Cache-Control": extname(file) === ".png" ? "max-age=3600" : "no-cache",
      ...(extname(file) === ".json" && { "Access-Control-Allow-Origin": "*" }),
    });
    createReadStream(file)
      .on("error", () => response.destroy())
      .pipe(response);
  };
}

/** Serves a folder to this machine alone, over HTTPS if `tls` is given. `home` is the file at "/". */
export function serve(folder: string, port: number, home: string, tls?: ServerOptions): Promise<Server> {
  const server = tls ? createSecureServer(tls, staticFiles(folder, home)) : createServer(staticFiles(folder, home));
  return new Promise((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      const reason = { EADDRINUSE: "is already in use", EACCES: "may not be used by this user" }[error.code ?? ""];
      reject(
        reason
          ? new UsageError(
              `Port ${port} ${reason}. Set PORT to another one, as in PORT=${port === 3001 ? 3002 : 3001}.`,
            )
          : error,
      );
    });
    server.listen(port, "127.0.0.1", () => resolve(server));
  });
}
