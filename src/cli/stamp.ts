// The last line of an output holds a checksum, by which a later run can tell that nobody has edited the file.
import { createHash } from "node:crypto";
import { extensionOf } from "../source/paths.js";

/** How a one-line comment starts and ends in each kind of file. */
const COMMENTS: Readonly<Record<string, readonly [string, string]>> = {
  ".ts": ["// ", ""],
  ".uc": ["// ", ""],
  ".script": ["// ", ""],
  ".scr": ["// ", ""],
  ".cog": ["# ", ""],
  ".map": ["// ", ""],
  ".def": ["// ", ""],
  ".t3d": ["// ", ""],
  ".jkl": ["# ", ""],
  ".yaml": ["# ", ""],
  ".md": ["<!-- ", " -->"],
};
const STAMP = /^.{0,5}Written by xscript \(([0-9a-f]{12})\)\..*(?:\n\/\/# sourceMappingURL=\S*)?\s*(?![^])/m;
const STAMP_ANYWHERE = /^.{0,5}Written by xscript \([0-9a-f]{12}\)\./m;

const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const BATCH = 4096;
const CODE_TOKEN = new RegExp(String.raw`\/\/.*|\/\*[^]*?\*\/|${STRING}|[\w$.]+|\S`, "g");

/** What is left of a file once all that a formatter may change is taken out. Other kinds count as they are. */
const ESSENCES: Readonly<Record<string, (text: string) => string>> = {
  ".md": (text) => text.replace(/^[-|: ]+$|^[ \t]*[-+] |[\s|*_\\]/gm, ""),
  ".yaml": (text) => text.replace(/[\s"',]/g, ""),
  ".ts": essenceOfCode,
};

/** Joined a batch at a time, since a list of all the tokens takes twenty times the room of the text. */
function essenceOfCode(text: string): string {
  const batches: string[] = [];
  const kept: string[] = [];
  CODE_TOKEN.lastIndex = 0;
  for (let token; (token = CODE_TOKEN.exec(text)?.[0]);) {
    const first = token[0];
    if (first === '"' || first === "'") kept.push(`"${token.slice(1, -1).replace(/\\(?=["'])/g, "")}"`);
    else if (first === "/" && token[1] === "*") kept.push(token.replace(/\s+/g, " "));
    else if (first !== ";" && first !== ",") kept.push(token);
    if (kept.length === BATCH) batches.push(kept.splice(0).join(" "));
  }
  return batches.concat(kept).join(" ");
}

/** A view in which ASCII is itself and nothing is lost, whatever the code page. */
function viewOf(bytes: Buffer): "utf16le" | "latin1" {
  return bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "latin1";
}

/** Line ends and a byte-order mark do not count, since version control and editors change them. */
function textOf(bytes: Buffer): string {
  const view = viewOf(bytes);
  const text = (view === "latin1" ? bytes : Buffer.from(bytes.toString(view))).toString("latin1");
  return text.replace(/^\xef\xbb\xbf/, "").replaceAll("\r", "");
}

function essenceOf(path: string, text: string): string {
  // Read as Latin-1, a byte of a longer character could pass for a blank.
  const essence = ESSENCES[extensionOf(path)];
  return essence ? Buffer.from(essence(Buffer.from(text, "latin1").toString())).toString("latin1") : text;
}

function checksum(text: string): string {
  return createHash("sha256").update(text, "latin1").digest("hex").slice(0, 12);
}

export function hasStamp(text: string): boolean {
  return text.includes("Written by xscript (") && STAMP_ANYWHERE.test(text);
}

/** A kind of file that has no comments stays as it is. */
export function stamped(path: string, content: Buffer, lastLine: string): Buffer {
  const comment = COMMENTS[extensionOf(path)];
  if (!comment || path.endsWith(".ts.map")) return content;
  const view = viewOf(content);
  const text = content.toString(view);
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  // A script that is kept in its own language may have been a port already.
  const body = `${hasStamp(text) ? text.replace(STAMP, "") : text}${newline}`;
  const sum = checksum(essenceOf(path, textOf(Buffer.from(body, view))));
  const stamp = `${comment[0]}Written by xscript (${sum}). Once edited, it is not overwritten.${comment[1]}`;
  return Buffer.from(`${body}${stamp}${newline}${lastLine}`, view);
}

/** Why `existing` must not give way to `replacement`, if it holds anything of somebody else's. */
export function objection(path: string, existing: Buffer, replacement: Buffer): string | undefined {
  const text = textOf(existing);
  const [, sum] = STAMP.exec(text) ?? [];
  const body = text.replace(STAMP, "");
  const essence = essenceOf(path, body);
  // Earlier releases summed the text itself.
  if (sum === checksum(essence) || sum === checksum(body)) return undefined;
  if (essence.trim() === essenceOf(path, textOf(replacement).replace(STAMP, "")).trim()) return undefined;
  return hasStamp(text) ? "has been edited since xscript wrote it" : "was not written by xscript";
}
