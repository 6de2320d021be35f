import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "playwright-core";

/** Starts `xscript playground` and a Chromium: the one on the PATH, or the one that CHROMIUM names. */
export async function startPlayground() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const server = spawn(process.execPath, ["bin/xscript.js", "playground", "--port", "0"]);
  const [firstLine] = await once(server.stdout, "data");
  const stop = async () => {
    server.kill();
    await browser.close();
  };
  return { browser, url: String(firstLine).trim(), stop };
}
