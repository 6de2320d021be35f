import { check, convert, run } from "../../src/index.js";

/** A script whose `startup` handler is `code`. Symbols are separated by semicolons. */
export function cog(code: string, symbols = "") {
  return `symbols\nmessage startup\n${symbols.split(/;\s*/).join("\n")}\nend\ncode\nstartup:\n${code}\nreturn;\nend\n`;
}

export async function printed(code: string, symbols = "") {
  const { output, ok, diagnostics } = await run({ "a.cog": cog(code, symbols) });
  if (!ok) throw new Error(JSON.stringify(diagnostics));
  return output.trimEnd().split("\n").join(" ");
}

export async function typeScript(code: string, symbols = "", options = {}) {
  return (await convert({ "a.cog": cog(code, symbols) }, { format: false, ...options })).files["a.ts"]!;
}

export async function findings(code: string, symbols = "") {
  return (await check({ "a.cog": cog(code, symbols) })).diagnostics;
}
