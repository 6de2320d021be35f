import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { XSCRIPT } from "../support/command-line.js";
import { startPlayground } from "./browser.js";

let playground, page;
const mishaps = [];

beforeAll(async () => {
  playground = await startPlayground();
  const context = await playground.browser.newContext({
    viewport: { width: 1366, height: 768 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  context.on(
    "request",
    (request) => new URL(request.url()).origin === new URL(playground.url).origin || mishaps.push(request.url()),
  );
  page = await context.newPage();
  page.on("pageerror", (failure) => mishaps.push(failure.message));
  page.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
  await page.goto(playground.url);
});
afterEach(() => expect(mishaps.splice(0)).toEqual([]));
afterAll(() => playground?.stop());

const textOf = (selector) => expect.poll(async () => (await page.locator(selector).allTextContents()).join("\n"));
const tab = (name) => page.getByRole("tab", { name, exact: true }).click();
const settled = () =>
  page.waitForSelector('main:has(#output-pane:not([data-state="waiting"])):has(#dock:not([data-state="running"]))');
const cog = (code) => `symbols\nmessage startup\nend\ncode\nstartup:\n${code}\nreturn;\nend\n`;

async function pick(example) {
  await page.selectOption("#examples", example);
  await tab("TypeScript");
  await page.selectOption("#compared", "");
  await settled();
}

async function paste(text) {
  await page.click("#new");
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("Control+V");
}

test("opens on an example that is translated and run", async () => {
  await textOf("#output").toContain("class Trap extends Cog");
  await textOf("#remarks").toContain("Expectations met: 5 of 5");
  await textOf(".lane > span").toBe("(scenario)\nstartup\nactivated\nsweep\n(world)");
});

test("completes a half-typed call, and describes a name under the pointer", async () => {
  await paste(cog("Sleep(1);"));
  await page.locator("#source .cm-line span", { hasText: "Sleep" }).hover();
  await textOf(".cm-tooltip-hover .description code").toMatch(/^void Sleep\(flex \w+\)$/);
  await page.locator("#source .cm-line", { hasText: "Sleep" }).click();
  await page.keyboard.press("End");
  await page.keyboard.type(" MoveToFr");
  await textOf(".cm-completionLabel").toContain("MoveToFrame");
  await textOf(".cm-completionInfo").toContain("void MoveToFrame(thing");
});

test("a mark leads to its source line and that line's output, and the output leads back", async () => {
  await pick("cog/trap.cog");
  await page
    .getByRole("button", { name: /sweep: FireProjectile/ })
    .first()
    .click();
  await textOf("#source .counterpart").toContain("FireProjectile(turret0[i]");
  await textOf("#output .counterpart").toContain("this.engine.fireProjectile(");
  await page.locator("#output .cm-line", { hasText: "this.sleep(" }).click();
  await textOf("#source .counterpart").toBe("        Sleep(interval);");
});

test("a port has a report and a verdict, and can be copied and downloaded", async () => {
  await pick("cog/trap.cog");
  await tab("Doom 3 script");
  await textOf("#fidelity").toContain("exact");
  await page.click("#copy");
  await textOf("#copy").toBe("Copied");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain("xs_waitSeconds(");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  expect(download.suggestedFilename()).toBe("trap.script");
  expect(readFileSync(await download.path(), "latin1")).toBe(copied.replaceAll("\n", "\r\n"));

  await tab("Port report");
  await textOf("#report h2").toContain("trap.cog for Doom 3");
  await page.selectOption("#compared", "doom3");
  await textOf("#remarks").toContain("The Doom 3 port does the same");
  await textOf("#timeline h3").toBe("COG original\nDoom 3 port");
});

test.each([
  ["cog", cog('Print("hello");')],
  ["unreal", 'class Hello extends Actor;\nfunction PostBeginPlay() { Log("hello"); }'],
  ["doom3", 'void main() { sys.println("hello"); }'],
  ["mohaa", 'main:\nprintln "hello"\nend'],
])("pasted %s is recognised, coloured and run", async (language, text) => {
  await paste(text);
  await expect.poll(() => page.inputValue("#language")).toBe(language);
  await textOf("#source .syntax-string").toBe('"hello"');
  await page.keyboard.press("Control+Enter");
  await textOf("#printed pre").toBe("hello\n");
});

test("a mistake shows in place as it is typed, goes when it is mended, and the text outlives a reload", async () => {
  await tab("TypeScript");
  await paste(cog("Sleep(1);"));
  await textOf("#tally").toBe("No problems");
  await page.locator("#source .cm-line", { hasText: "Sleep" }).click();
  await page.keyboard.type(" Prnt(2);");
  await textOf("#source .cm-lintRange").toContain("Prnt");
  await textOf("#problems").toContain("untitled.cog:6");
  for (let count = 0; count < " Prnt(2);".length; count++) await page.keyboard.press("Backspace");
  await textOf("#tally").toBe("No problems");
  await page.reload();
  await textOf("#output").toContain("this.sleep(1)");
});

test("a dropped file is opened, and markup in it or its name stays text in every view", async () => {
  const markup = "<b id=planted>x</b>";
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    ["<b id=planted>.cog", cog(`Print("${markup}"); `)],
  );
  await page.dispatchEvent("#source .cm-content", "drop", { dataTransfer });
  await textOf("#files").toBe("<b id=planted>.cog");
  await page.click("#run");
  await textOf("#printed").toContain(markup);
  await page.locator(".mark").first().click();
  await textOf("#moments").toContain(markup);
  for (const view of ["TypeScript", "Doom 3 script", "Port report", "IR"]) {
    await tab(view);
    await textOf(view === "Port report" ? "#report" : "#output").toContain("<b id=planted>");
    expect(await page.locator("#planted").count()).toBe(0);
  }
});

test("a script that never ends can be stopped, and the page works meanwhile", async () => {
  await tab("TypeScript");
  await paste(cog("while (1) Sleep(0.01);"));
  await page.fill("#scenario .cm-content", "version: 1\nuntil: 1000000000");
  await page.click("#run");
  await textOf("#run").toBe("Stop");
  await tab("IR");
  await textOf("#output").toContain("module untitled");
  await page.click("#run");
  await textOf("#remarks").toBe("Stopped.");
});

test("tabs and the timeline work from the keyboard, and the editors let the focus go", async () => {
  await pick("cog/trap.cog");
  await page.focus("#source .cm-content");
  for (const key of ["Tab", "End"]) await page.keyboard.press(key);
  await textOf("#views [aria-selected=true]:focus").toBe("IR");
  await page.focus("#compared");
  for (const key of ["Tab", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await textOf("#source .counterpart").toContain("SetWallCel(lever, armed)");
  await textOf("#moments").toContain("3.000 s");
});

test("it follows the system's theme until told otherwise, and fits a narrow window", async () => {
  const paper = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await paper()).toBe("rgb(20, 22, 28)");
  await page.click("#theme");
  expect(await paper()).toBe("rgb(255, 255, 255)");
  for (const width of [1024, 600]) {
    await page.setViewportSize({ width, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});

test("a port that is taken is a usage error", () => {
  const { port } = new URL(playground.url);
  const { status, stderr } = spawnSync(process.execPath, [XSCRIPT, "playground", "--port", port], { encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining(`cannot listen on port ${port}: it is in use`)]);
});
