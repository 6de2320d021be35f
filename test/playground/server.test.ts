import { request } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { servePage } from "../../src/cli/playground-server.js";
import { workspace } from "../support/command-line.js";

async function serve() {
  const { root } = workspace({
    "page/index.html": "<p>",
    "page/worker.js": "0",
    "page/notes.md": "",
    "page/deep/a.js": "",
    "beside.js": "",
  });
  const server = await servePage(join(root, "page"), 0);
  onTestFinished(() => void server.close());
  const { address, port } = server.address();
  // Unlike fetch, this sends a path as it is written.
  const ask = (path, method = "GET") =>
    new Promise((resolve) =>
      request({ host: address, port, path, method, agent: false }, (response) => resolve(response.resume())).end(),
    );
  return { root, address, port, ask };
}

test("the page is served on loopback, and its worker may connect to nothing", async () => {
  const { address, ask } = await serve();
  expect(address).toBe("127.0.0.1");
  expect(await ask("/?a=1")).toMatchObject({
    statusCode: 200,
    headers: { "content-type": "text/html; charset=utf-8" },
  });
  expect((await ask("/worker.js")).headers["content-security-policy"]).toContain("default-src 'none'");
});

test("nothing but the page's own files is given out", async () => {
  const { root, ask } = await serve();
  for (const path of [
    "/../beside.js",
    "/%2e%2e/beside.js",
    `/${root}/beside.js`,
    "/notes.md",
    "/deep/a.js",
    "/deep",
    "/%",
  ])
    expect([path, (await ask(path)).statusCode]).toEqual([path, 404]);
  expect((await ask("/index.html", "PUT")).statusCode).toBe(405);
});

test("a port that is none is a usage error", () => {
  const { status, stderr } = workspace().xscript("playground --port 70000");
  expect([status, stderr]).toEqual([2, "xscript: --port takes a whole number from 0 to 65535\n"]);
});
