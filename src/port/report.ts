import { stringify } from "yaml";
import { baseName } from "../source/paths.js";
import { lineOf } from "../source/source-file.js";
import type { Asset } from "./assets.js";
import { tally, type Use } from "./ledger.js";
import type { Room } from "./room.js";

export interface ReportFacts {
  readonly source: string;
  /** The other scripts that it is the port of. */
  readonly company: readonly string[];
  readonly target: string;
  readonly files: readonly string[];
  readonly uses: readonly Use[];
  /** More than one thing can be waiting at a time. */
  readonly isConcurrent: boolean;
  readonly assets: readonly Asset[];
  readonly room: Room | undefined;
  readonly wiring: readonly string[];
}

/** Any text as a code span that Markdown takes literally, in a table too. */
export function code(text: string): string {
  const flat = text.replace(/\s+/g, " ").trim().replaceAll("|", "\\|");
  const fence = "`".repeat(Math.max(0, ...(flat.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 ? `${fence} ${flat} ${fence}` : `${fence}${flat}${fence}`;
}

/** A sentence of ours, which may quote a script between backticks. */
function sentence(text: string): string {
  const parts = text.split("`");
  const plain = (part: string): string => part.replace(/\s+/g, " ").replace(/[\\<>[\]|*_&]/g, "\\$&");
  return parts.map((part, index) => (index % 2 === 1 && index < parts.length - 1 ? code(part) : plain(part))).join("");
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string[] {
  return rows.length === 0
    ? ["None."]
    : [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
}

function keysOf(keys: ReadonlyMap<string, string>): string {
  return [...keys].map(([key, value]) => code(`${key} ${value}`)).join(", ");
}

function roomSections({ entities, definitions, scripts }: Room): string[][] {
  const rows = entities
    .slice(1)
    .map(({ name, className, keys, frames = [], purpose }) => [
      code(name),
      code(className),
      [keysOf(keys), ...(frames.length > 0 ? [`${frames.length} frames`] : [])].filter(Boolean).join(", "),
      sentence(purpose),
    ]);
  return [
    ["Copy these from the room into your own level:"],
    table(["entity", "class", "keys", "for"], rows),
    ...scripts.map(({ path, values }) => [
      `Place ${code(path)}${values.length > 0 ? ` with the values ${code(values.join(" "))}` : ""}.`,
    ]),
    ...(definitions.size > 0
      ? [
          table(
            ["definition", "keys"],
            [...definitions.values()].map(({ name, keys }) => [code(name), keysOf(keys)]),
          ),
        ]
      : []),
  ];
}

export function portReport(facts: ReportFacts): string {
  const { source, company, target, files, uses, isConcurrent, assets, room, wiring } = facts;
  const counts = tally(uses);
  const place = ({ span }: Use): string =>
    baseName(span.file.path) === source ? String(lineOf(span)) : code(`${baseName(span.file.path)}:${lineOf(span)}`);
  const manual = uses.filter(({ fidelity }) => fidelity === "manual");
  const approximate = new Map<string, { use: Use; lines: Set<string> }>();
  for (const use of uses.filter(({ fidelity }) => fidelity === "approximate")) {
    const key = [use.what, ...use.reasons].join();
    approximate.set(key, { use, lines: (approximate.get(key)?.lines ?? new Set<string>()).add(place(use)) });
  }
  const mapping = stringify({
    version: 1,
    scale: 1,
    assets: Object.fromEntries(assets.map(({ name, mapped }) => [name, mapped])),
  }).trimEnd();
  const unmapped = [
    ...new Set(
      manual
        .filter(({ category, what }) => category === "call" && /^\w+$/.test(what))
        .map(({ what }) => `#   ${what}(...): nothing()`),
    ),
  ];
  const fence = "`".repeat(Math.max(2, ...(mapping.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const sections = [
    [`# ${code(source)} for ${target}`],
    [
      `Written as ${new Intl.ListFormat("en-GB").format(files.map(code))}. Of its calls, events and constructs, ${counts.exact} are exact, ${counts.approximate} approximate and ${counts.manual} left to do by hand.`,
    ],
    ...(company.length > 0
      ? [
          [
            `These scripts talk to each other, so this is the port of them all: ${[source, ...company].map(code).join(", ")}.`,
          ],
        ]
      : []),
    ["## To do by hand"],
    table(
      ["line", "original", "why"],
      manual.map((use) => [
        place(use),
        code(use.span.file.lineText(lineOf(use.span)).slice(0, 120)),
        sentence(use.reasons.join("; ")),
      ]),
    ),
    ["## Approximate"],
    table(
      ["what", "lines", "why"],
      [...approximate.values()].map(({ use, lines }) => [
        code(use.what),
        [...lines].join(", "),
        sentence(use.reasons.join("; ")),
      ]),
    ),
    ...(isConcurrent ? [["Throughout, waits and timers that end within one frame may end in another order."]] : []),
    ["## Assets to supply"],
    table(
      ["kind", "original", "in the port"],
      assets.map(({ kind, name, mapped }) => [kind, code(name), code(mapped)]),
    ),
    ["## Wiring it up"],
    [...wiring, "The script computes in its original units and axes, so give it its values in those."].map(
      (step, index) => `${index + 1}. ${step}`,
    ),
    ...(room ? roomSections(room) : []),
    ["## Starter mapping"],
    ["Save this as a file, edit it, and port again with `--map FILE`."],
    [`${fence}yaml`, mapping, ...(unmapped.length > 0 ? ["# calls:", ...unmapped] : []), fence],
  ];
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
