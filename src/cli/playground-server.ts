import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { extname, join } from "node:path";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** The worker executes converted scripts, so it may evaluate code. It may connect to nothing. */
const WORKER_POLICY = "default-src 'none'; script-src 'self' 'unsafe-eval'";

/** Serves the files of one folder on loopback. They are read once, so no request ever becomes a path on the disk. */
export function servePage(folder: string, port: number): Promise<Server> {
  const files = new Map<string, { type: string; body: Buffer }>(
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const type = entry.isFile() && TYPES[extname(entry.name)];
      return type ? [[`/${entry.name}`, { type, body: readFileSync(join(folder, entry.name)) }] as const] : [];
    }),
  );
  const server = createServer(({ method, url = "" }, response) => {
    const [path = ""] = url.split("?");
    const file = files.get(path === "/" ? "/index.html" : path);
    if (method !== "GET" && method !== "HEAD") response.writeHead(405, { allow: "GET, HEAD" }).end();
    else if (!file) response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
    else {
      response.writeHead(200, {
        "content-type": file.type,
        "content-length": file.body.length,
        "cache-control": "no-cache",
        "x-content-type-options": "nosniff",
        ...(path === "/worker.js" && { "content-security-policy": WORKER_POLICY }),
      });
      response.end(file.body);
    }
  });
  return new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(server)),
  );
}
