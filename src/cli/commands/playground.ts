import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { servePage } from "../playground-server.js";
import { say } from "../terminal.js";
import { reasonOf, UsageError } from "../usage-error.js";

/** Serves the page until the process is interrupted. Port 0 is any free one. */
export async function playground({ port }: { port: number }): Promise<number> {
  if (!Number.isInteger(port) || port < 0 || port > 65535)
    throw new UsageError("--port takes a whole number from 0 to 65535");
  const folder = fileURLToPath(new URL("playground", import.meta.url));
  if (!existsSync(folder)) throw new UsageError("the page has not been built; run `npm run build:playground`");
  const server = await servePage(folder, port).catch((failure: NodeJS.ErrnoException) => {
    const reason = failure.code === "EADDRINUSE" ? "it is in use" : reasonOf(failure);
    throw new UsageError(`cannot listen on port ${port}: ${reason}; choose another with --port`);
  });
  process.stdout.write(`http://127.0.0.1:${(server.address() as AddressInfo).port}/\n`);
  say("Open that address in a browser. Ctrl-C stops the playground.");
  await once(server, "close");
  return 0;
}
