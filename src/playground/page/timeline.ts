import { SCENARIO_LANE, WORLD_LANE, type Moment, type Track } from "../protocol.js";
import { clamp, element, stepOf } from "./dom.js";

/** Moments of one lane that are nearer than this part of the width share a mark. */
const RESOLUTION = 1 / 60;
/** A shared mark looks like the first of these that it has. */
const KINDS = ["event", "print", "effect", "call"] as const;

type Pick = (moments: readonly Moment[]) => void;

/** Draws tracks on one time axis, with a lane for each handler. Arrow keys move among the marks. */
export function drawTimeline(parent: HTMLElement, tracks: readonly Track[], pick: Pick): void {
  const latest = Math.max(0, ...tracks.map(({ moments }) => moments.at(-1)?.time ?? 0));
  const step = tickStep(latest || 1);
  const ticks = Math.ceil((latest || 1) / step - 1e-9);
  const duration = ticks * step;
  const grid: HTMLElement[][] = [];

  const rows = tracks.flatMap(({ title, moments, omitted }, index) => {
    const lanes = lanesOf(moments, index === 0).map((lane) => {
      const own = moments.filter((moment) => moment.lane === lane);
      const marks = clusters(own, duration * RESOLUTION).map((cluster) => drawMark(cluster, duration, pick));
      grid.push(marks);
      return row("lane", lane, marks);
    });
    const note =
      omitted > 0 ? ` (${omitted} later entries are not drawn)` : lanes.length === 0 ? " (nothing happened)" : "";
    return [...(tracks.length > 1 || note ? [element("h3", {}, title + note)] : []), ...lanes];
  });
  const labels = Array.from({ length: ticks + 1 }, (_, tick) =>
    placed(element("span", {}, `${Number((tick * step).toPrecision(3))} s`), tick / ticks),
  );
  parent.style.setProperty("--ticks", String(ticks));
  parent.replaceChildren(...(tracks.length > 0 ? [row("axis", "", labels), ...rows] : []));
  makeNavigable(parent, grid);
}

/** From cause to consequence. All tracks have one scenario, so it is drawn once. */
function lanesOf(moments: readonly Moment[], withScenario: boolean): string[] {
  const rank = (lane: string): number => Number(lane === WORLD_LANE) - Number(lane === SCENARIO_LANE);
  const lanes = [...new Set(moments.map(({ lane }) => lane))];
  return lanes.filter((lane) => withScenario || lane !== SCENARIO_LANE).sort((a, b) => rank(a) - rank(b));
}

/** The 1, 2 or 5 times a power of ten that gives at most ten ticks. */
function tickStep(duration: number): number {
  const unit = 10 ** Math.floor(Math.log10(duration / 10));
  return unit * ([1, 2, 5].find((factor) => duration / (unit * factor) <= 10) ?? 10);
}

function clusters(moments: readonly Moment[], width: number): [Moment, ...Moment[]][] {
  const found: [Moment, ...Moment[]][] = [];
  for (const moment of moments) {
    const last = found.at(-1);
    if (last && moment.time - last[0].time < width) last.push(moment);
    else found.push([moment]);
  }
  return found;
}

function row(className: string, name: string, children: readonly HTMLElement[]): HTMLElement {
  return element("div", { className }, element("span", { title: name }, name), element("div", {}, ...children));
}

function placed(item: HTMLElement, fraction: number): HTMLElement {
  item.style.left = `${100 * fraction}%`;
  return item;
}

function drawMark(cluster: readonly [Moment, ...Moment[]], duration: number, pick: Pick): HTMLElement {
  const [{ time, lane, text }, ...others] = cluster;
  const kind = KINDS.find((wanted) => cluster.some((moment) => moment.kind === wanted));
  const title = `${time.toFixed(3)} s, ${lane}: ${text}${others.length > 0 ? `, and ${others.length} more` : ""}`;
  const className = `mark ${kind}${cluster.some(({ differs }) => differs) ? " differs" : ""}`;
  return placed(
    element("button", { className, title, ariaLabel: title, tabIndex: -1, onclick: () => pick(cluster) }),
    time / duration,
  );
}

function makeNavigable(parent: HTMLElement, grid: readonly (readonly HTMLElement[])[]): void {
  const marks = grid.flat();
  if (marks[0]) marks[0].tabIndex = 0;
  parent.onclick = ({ target }): void => {
    if (!marks.some((mark) => mark === target)) return;
    for (const mark of marks)
      Object.assign(mark, { tabIndex: mark === target ? 0 : -1, ariaCurrent: String(mark === target) });
  };
  parent.onkeydown = (event): void => {
    const next = event.target instanceof HTMLElement ? neighbour(grid, event.target, event.key) : undefined;
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.click();
  };
}

function neighbour(grid: readonly (readonly HTMLElement[])[], mark: HTMLElement, key: string): HTMLElement | undefined {
  const index = grid.findIndex((lane) => lane.includes(mark));
  const [lane = [], step, rise] = [grid[index], stepOf(key), { ArrowUp: -1, ArrowDown: 1 }[key]];
  if (step !== undefined) return lane[clamp(lane.indexOf(mark) + step, 0, lane.length - 1)];
  const gap = (other: HTMLElement): number => Math.abs(other.offsetLeft - mark.offsetLeft);
  return rise === undefined ? undefined : grid[index + rise]?.toSorted((a, b) => gap(a) - gap(b))[0];
}
