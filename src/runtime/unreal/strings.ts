import type { Ref } from "../core/values.js";

// Object's natives on strings, under the names that scripts know.

export const Len = (text: string): number => text.length;
export const Left = (text: string, count: number): string => text.slice(0, Math.max(0, count));
export const Right = (text: string, count: number): string => (count > 0 ? text.slice(-count) : "");
export const Caps = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
export const Locs = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
export const Chr = (code: number): string => ((code & 0xffff) === 0 ? "" : String.fromCharCode(code));
export const Asc = (text: string): number => text.charCodeAt(0) || 0;
export const Eval = (condition: boolean, ifTrue: string, ifFalse: string): string => (condition ? ifTrue : ifFalse);

/** The engine clamps unsigned numbers, so a negative start gives nothing, and an end before 0 means the text's end. */
export function Mid(text: string, start: number, count = text.length): string {
  return start < 0 ? "" : text.slice(start, start + count < 0 ? undefined : start + count);
}

export function InStr(text: string, wanted: string, fromRight = false, ignoresCase = false, start?: number): number {
  const [within, part] = ignoresCase ? [Caps(text), Caps(wanted)] : [text, wanted];
  return fromRight
    ? within.lastIndexOf(part, start === undefined || start < 0 ? undefined : start)
    : within.indexOf(part, start);
}

export function StrCmp(a: string, b: string, count = 0, respectsCase = false): number {
  const [left = "", right = ""] = [a, b].map((text) =>
    (respectsCase ? text : Locs(text)).slice(0, count > 0 ? count : undefined),
  );
  return left < right ? -1 : Number(left > right);
}

export function Repl(text: string, match: string, replacement: string, respectsCase = false): string {
  if (match === "") return text;
  return text.replace(new RegExp(match.replace(/[^\w\s]/g, "\\$&"), respectsCase ? "g" : "gi"), () => replacement);
}

/** `text -= unwanted`. */
export const withoutText = (text: string, unwanted: string): string => Repl(text, unwanted, "", true);

export function ReplaceText(text: Ref<string>, match: string, replacement: string): void {
  text.value = Repl(text.value, match, replacement, true);
}

export function EatStr(to: Ref<string>, from: Ref<string>, count: number): void {
  [to.value, from.value] = [to.value + Left(from.value, count), Mid(from.value, count)];
}

export function Divide(text: string, divider: string, left: Ref<string>, right: Ref<string>): boolean {
  const index = text.indexOf(divider);
  if (index >= 0) [left.value, right.value] = [text.slice(0, index), text.slice(index + divider.length)];
  return index >= 0;
}

export function Split(text: string, divider: string, parts: Ref<string[]>): number {
  return (parts.value = text === "" ? [] : text.split(divider)).length;
}

/** UE3's `Split`: the text from the divider on. */
export function TextFrom(text: string, divider: string, omitsDivider = false): string {
  const index = text.indexOf(divider);
  return index < 0 ? text : text.slice(index + (omitsDivider ? divider.length : 0));
}

export function SplitString(text: string, divider = ",", dropsEmpty = false): string[] {
  return (text === "" ? [] : text.split(divider)).filter((part) => part !== "" || !dropsEmpty);
}

export function ParseStringIntoArray(text: string, parts: Ref<string[]>, divider: string, dropsEmpty: boolean): void {
  parts.value = SplitString(text, divider, dropsEmpty);
}

export function JoinArray(parts: readonly string[], result: Ref<string>, divider = ",", dropsEmpty = true): void {
  result.value = parts.filter((part) => part !== "" || !dropsEmpty).join(divider);
}

export const GetItemName = (path: string): string => path.slice(path.lastIndexOf(".") + 1);
export const GetRightMost = (text: string): string => text.slice(text.lastIndexOf("_") + 1);
