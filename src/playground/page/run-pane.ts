import type { Language } from "../../ir/declarations.js";

import { baseName } from "../../source/paths.js";
import { messageOf, shortTitle, type Moment, type Performance, type Remark, type Workspace } from "../protocol.js";
import { byId, element, fillSelect, remarkItem, sentence, type GoTo } from "./dom.js";
import { JobRunner } from "./job-runner.js";
import { drawTimeline } from "./timeline.js";
import { targetsOf } from "./workspace.js";

const MOST_LISTED = 100;

/** The outcome of a run: remarks, the timeline and the printed text. */
export class RunPane {
  readonly #goTo: GoTo;
  readonly #runner = new JobRunner();
  readonly #compared = byId("compared", HTMLSelectElement);
  /** Counts runs and resets, so that an overtaken run can tell. */
  #turn = 0;

  constructor(goTo: GoTo, askToRun: () => void) {
    this.#goTo = goTo;
    this.#compared.onchange = askToRun;
    byId("run").onclick = (): void => (this.#runner.isBusy ? this.#runner.stop() : askToRun());
  }

  reset(): void {
    this.#turn++;
    this.#runner.stop();
    this.#show(only("plain", "Press Run, or Ctrl+Enter."));
  }

  retitle({ language, open }: Workspace): void {
    const name = baseName(open);
    const ports = targetsOf(language).map(
      (target) => [target, `${name} beside its ${shortTitle(target)} port`] as const,
    );
    fillSelect(this.#compared, [["", `${name} as written`], ...ports]);
  }

  /** What is shown is no longer of the text in the editors. */
  outdate(): void {
    if (!this.#runner.isBusy) this.#setState("outdated");
  }

  /** Undefined if another run has overtaken it. */
  async run(workspace: Workspace): Promise<Performance | undefined> {
    const turn = ++this.#turn;
    const running = this.#runner.start(
      "perform",
      workspace,
      (this.#compared.value || undefined) as Language | undefined,
    );
    this.#setState("running");
    const performance = await running.catch((failure: unknown) => only("bad", messageOf(failure)));
    if (turn !== this.#turn) return undefined;
    this.#show(performance);
    return performance;
  }

  #setState(state: "running" | "ready" | "outdated"): void {
    byId("dock").dataset.state = state;
    byId("run").textContent = state === "running" ? "Stop" : "Run";
  }

  #show({ remarks, tracks }: Performance): void {
    this.#setState("ready");
    const items = remarks
      .slice(0, MOST_LISTED)
      .map(({ tone, text, place }) => remarkItem(tone, sentence(text), place, this.#goTo));
    byId("remarks").replaceChildren(...items);
    drawTimeline(byId("timeline"), tracks, (moments) => this.#pick(moments));
    byId("call-key").hidden = tracks.length > 1;
    const isShared = tracks.every(({ printed }) => printed === tracks[0]?.printed);
    const texts = (isShared ? tracks.slice(0, 1) : tracks).flatMap(({ title, printed }) => [
      ...(isShared ? [] : [element("h3", {}, title)]),
      printed ? element("pre", {}, printed) : element("p", { className: "hint" }, "Nothing was printed."),
    ]);
    byId("printed").replaceChildren(...texts);
    byId("moments").replaceChildren();
  }

  #pick(moments: readonly Moment[]): void {
    const items = moments
      .slice(0, MOST_LISTED)
      .map(({ kind, time, text, place, differs }, index) =>
        remarkItem(
          differs ? "bad" : kind,
          element("code", {}, element("time", {}, `${time.toFixed(3)} s `), text),
          place?.line === moments[index - 1]?.place?.line ? undefined : place,
          this.#goTo,
        ),
      );
    const rest = moments.length - items.length;
    byId("moments").replaceChildren(...items, ...(rest > 0 ? [element("li", {}, `and ${rest} more`)] : []));
    const place = moments.find(({ differs }) => differs)?.place ?? moments.find((moment) => moment.place)?.place;
    if (place) this.#goTo(place);
  }
}

function only(tone: Remark["tone"], text: string): Performance {
  return { starter: undefined, tracks: [], remarks: [{ tone, text }], problems: [] };
}
