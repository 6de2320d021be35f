// What the page and its workers say to each other. All of it is plain data.
import type { Description } from "../editor/typing.js";
import type { NameKind } from "../frontends/insight.js";
import type { Language } from "../ir/declarations.js";
import { LANGUAGES } from "../pipeline/languages.js";
import type { Files } from "../pipeline/text-request.js";
import type { Fidelity } from "../port/ledger.js";
import type { Finding } from "../source/report.js";

export const SCENARIO_PATH = "scenario.yaml";
export const SCENARIO_LANE = "(scenario)";
export const WORLD_LANE = "(world)";

/** Scripts of one language. */
export interface Workspace {
  readonly language: Language;
  /** Detected when absent. */
  readonly dialect?: string | undefined;
  readonly files: Files;
  /** The file in the editor. It is the one that is translated, and the entry of a run. */
  readonly open: string;
  /** When absent, a run uses the starter one. */
  readonly scenario?: string | undefined;
}

export interface Example extends Workspace {
  readonly name: string;
}

export interface Place {
  readonly path: string;
  readonly line: number;
}

export interface Problem extends Finding, Place {
  /** In characters. */
  readonly length: number;
}

/** From 1, with both ends included. */
export interface Lines {
  readonly first: number;
  readonly last: number;
}

export type Format = "ts" | "ir" | Language;

export interface Listing {
  readonly path: string;
  readonly text: string;
  /** For each line, from 0, the lines of the open file that it came from. */
  readonly origins: readonly (Lines | undefined)[];
}

export interface Output {
  readonly listings: readonly Listing[];
  readonly port?: { readonly report: string; readonly counts: Readonly<Record<Fidelity, number>> };
}

export interface Translation {
  readonly dialect: string | undefined;
  readonly problems: readonly Problem[];
  /** Or why there is none. */
  readonly output: Output | string;
}

export interface Moment {
  readonly kind: "call" | "effect" | "print" | "event";
  /** In seconds. */
  readonly time: number;
  readonly text: string;
  /** The handler or function that caused it, or else the scenario or the world. */
  readonly lane: string;
  /** In the user's own files, for a port too. */
  readonly place: Place | undefined;
  /** Here the original and the port first part ways. */
  readonly differs: boolean;
}

export interface Track {
  readonly title: string;
  readonly moments: readonly Moment[];
  readonly printed: string;
  /** How many later moments there was no room for. */
  readonly omitted: number;
}

export interface Remark {
  readonly tone: "good" | "bad" | "plain";
  readonly text: string;
  readonly place?: Place | undefined;
}

export interface Performance {
  /** The starter scenario, if that was used. */
  readonly starter: string | undefined;
  readonly tracks: readonly Track[];
  readonly remarks: readonly Remark[];
  readonly problems: readonly Problem[];
}

export interface Completions {
  /** Where the word that they finish starts. */
  readonly from: number;
  readonly choices: readonly (Description & { readonly name: string; readonly kind: NameKind })[];
}

export interface Hover extends Description {
  readonly from: number;
  readonly to: number;
}

export interface Jobs {
  /** These two take an offset into the open file. */
  complete(workspace: Workspace, offset: number): Promise<Completions>;
  hover(workspace: Workspace, offset: number): Promise<Hover | undefined>;
  translate(workspace: Workspace, format: Format): Promise<Translation>;
  /** With a target, the port is run too and compared with the original. */
  perform(workspace: Workspace, target: Language | undefined): Promise<Performance>;
}

export interface Order {
  readonly job: keyof Jobs;
  readonly args: readonly unknown[];
}

export type Reply = { readonly result: unknown } | { readonly failure: string };

/** As in "the Doom 3 port". */
export function shortTitle(language: Language): string {
  return LANGUAGES[language].title.replace(/ script$/, "");
}

export function messageOf(failure: unknown): string {
  return failure instanceof Error ? failure.message : String(failure);
}
