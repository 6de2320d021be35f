import { parentPort } from "node:worker_threads";
import type { Options } from "prettier";
import { formatTypeScript } from "../pipeline/format.js";

export interface FormatJob {
  readonly id: number;
  readonly text: string;
  readonly options: Options;
}

export interface FormatReply {
  readonly id: number;
  readonly text?: string;
  readonly failure?: string;
}

parentPort?.on("message", ({ id, text, options }: FormatJob) => {
  const reply = (result: FormatReply): void => parentPort?.postMessage(result);
  formatTypeScript(text, options).then(
    (formatted) => reply({ id, text: formatted }),
    (failure: unknown) => reply({ id, failure: String(failure) }),
  );
});
