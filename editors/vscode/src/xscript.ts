import { execFile } from "node:child_process";

/** Makes VS Code's own executable behave as Node. */
export const NODE_ENVIRONMENT = { ...process.env, ELECTRON_RUN_AS_NODE: "1", NO_COLOR: "1" };

const MOST_OUTPUT = 64 * 1024 * 1024;

export interface Outcome {
  readonly ok: boolean;
  readonly results: string;
  /** Diagnostics and the summary. */
  readonly remarks: string;
}

/** Runs the bundled command line in a folder. */
export function xscript(program: string, args: readonly string[], cwd: string, signal?: AbortSignal): Promise<Outcome> {
  const options = { cwd, env: NODE_ENVIRONMENT, maxBuffer: MOST_OUTPUT, signal };
  return new Promise((resolve) =>
    execFile(process.execPath, [program, ...args], options, (failure, results, remarks) =>
      resolve({ ok: !failure, results, remarks: remarks || (failure?.message ?? "") }),
    ),
  );
}
