import { baseName } from "../../source/paths.js";
import type { Place } from "../protocol.js";

type Tags = HTMLElementTagNameMap;
export type GoTo = (place: Place) => void;

export function byId(id: string): HTMLElement;
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind;
export function byId(id: string, kind: new () => HTMLElement = HTMLElement): HTMLElement {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`the page has no #${id}`);
}

/** A string among the children is always text. The page never parses HTML. */
export function element<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Omit<Tags[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: readonly (Node | string)[]
): Tags[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function fillSelect(
  select: HTMLSelectElement,
  choices: readonly (readonly [value: string, label: string])[],
  chosen = select.value,
): void {
  select.replaceChildren(...choices.map(([value, label]) => new Option(label, value, false, value === chosen)));
}

/** The step that an arrow key, Home or End asks for along a row. */
export function stepOf(key: string): number | undefined {
  return { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[key];
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Fills a tab list, which is one stop for the Tab key. */
export function fillTabs<Id>(
  list: HTMLElement,
  choices: readonly (readonly [id: Id, label: string])[],
  chosen: Id,
  choose: (id: Id) => void,
): void {
  const hadFocus = list.contains(document.activeElement);
  const tabs = choices.map(([id, label]) =>
    element(
      "button",
      { role: "tab", ariaSelected: String(id === chosen), tabIndex: id === chosen ? 0 : -1, onclick: () => choose(id) },
      label,
    ),
  );
  const index = choices.findIndex(([id]) => id === chosen);
  list.replaceChildren(...tabs);
  list.onkeydown = (event): void => {
    const step = stepOf(event.key);
    if (step === undefined) return;
    event.preventDefault();
    tabs[clamp(index + step, 0, tabs.length - 1)]?.click();
  };
  if (hadFocus) tabs[index]?.focus();
  tabs[index]?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** A message, with what it quotes between backticks set as code. */
export function sentence(text: string): HTMLElement {
  return element(
    "span",
    {},
    ...text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : element("code", {}, part))),
  );
}

/** An item of a list of remarks, which leads to its place if it has one. */
export function remarkItem(tone: string, content: HTMLElement, place: Place | undefined, goTo: GoTo): HTMLElement {
  const link = place
    ? [element("button", { className: "link", onclick: () => goTo(place) }, `${baseName(place.path)}:${place.line}`)]
    : [];
  return element("li", { className: tone }, content, ...link);
}

export function download(name: string, content: string | Uint8Array): void {
  const bytes = typeof content === "string" ? content : content.slice();
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
