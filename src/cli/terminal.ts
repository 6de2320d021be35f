import picocolors from "picocolors";
import type { Diagnostic } from "../source/diagnostics.js";
import { renderDiagnostic, type Paint } from "../source/report.js";

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const isInteractive = Boolean(process.stderr.isTTY) && TERM !== "dumb";
const colours = picocolors.createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : isInteractive));
const STYLES = {
  error: colours.red,
  warning: colours.yellow,
  note: colours.cyan,
  bold: colours.bold,
  faint: colours.dim,
};

export const paint: Paint = (style, text) => STYLES[style](text);

export function say(line: string): void {
  process.stderr.write(`${line}\n`);
}

export function show(diagnostics: readonly Diagnostic[]): void {
  process.stderr.write(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, paint)).join(""));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

let startedAt = 0;

export function restartClock(): void {
  startedAt = performance.now();
}

export function elapsedSeconds(): number {
  return (performance.now() - startedAt) / 1000;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Tells how far a long job is: on one line of a terminal, and now and then in a log. */
export class Progress {
  #shownAt = performance.now();
  #isOnScreen = false;

  update(text: string): void {
    if (performance.now() - this.#shownAt < (isInteractive ? 100 : 5000)) return;
    this.#shownAt = performance.now();
    this.#isOnScreen = isInteractive;
    process.stderr.write(isInteractive ? `\r${text}\x1b[K` : `${text}\n`);
  }

  finish(): void {
    if (this.#isOnScreen) process.stderr.write("\r\x1b[K");
  }
}
