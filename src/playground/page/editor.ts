import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorSelection, EditorState, StateEffect, StateField } from "@codemirror/state";
import type { Extension, Line } from "@codemirror/state";
import { Decoration, EditorView, placeholder, type DecorationSet, type ViewUpdate } from "@codemirror/view";
import { basicSetup } from "codemirror";
import type { Lines, Problem } from "../protocol.js";
import { clamp, sentence } from "./dom.js";
import { highlighting, type Syntax } from "./highlighting.js";

export interface EditorOptions {
  readonly label: string;
  readonly placeholder?: string;
  readonly extension?: Extension;
  /** Without this the text is read-only. `isFresh` means that a paste replaced all of it. */
  onEdit?(text: string, isFresh: boolean): void;
  onSelect?(lines: Lines): void;
}

const COUNTERPART = Decoration.line({ class: "counterpart" });
const setCounterparts = StateEffect.define<DecorationSet>();
const counterparts = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setCounterparts))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

/** CodeMirror, in terms of lines. */
export class Editor {
  readonly #view: EditorView;
  readonly #options: EditorOptions;
  readonly #syntax = new Compartment();

  constructor(parent: HTMLElement, options: EditorOptions) {
    this.#options = options;
    this.#view = new EditorView({ parent });
  }

  /** Another text starts afresh, with no history. */
  load(text: string, syntax: Syntax): void {
    const { state } = this.#view;
    if (this.#syntax.get(state) && state.doc.toString() === text)
      return this.#view.dispatch({ effects: this.#syntax.reconfigure(highlighting(syntax)) });
    const { label, onEdit, placeholder: hint = "", extension = [] } = this.#options;
    const extensions = [
      // Dropped files are the page's to open, and not text to insert.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
      basicSetup,
      this.#syntax.of(highlighting(syntax)),
      counterparts,
      extension,
      placeholder(hint),
      EditorState.readOnly.of(!onEdit),
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => this.#hear(update)),
    ];
    this.#view.setState(EditorState.create({ doc: text, extensions }));
    this.#view.scrollDOM.scrollTo(0, 0);
  }

  /** Changes the text and stays at the same height. It is not reported as an edit, though it can be undone. */
  replace(text: string): void {
    const { state, scrollDOM } = this.#view;
    if (state.doc.toString() === text) return;
    const { scrollTop } = scrollDOM;
    this.#view.dispatch({ changes: { from: 0, to: state.doc.length, insert: text }, userEvent: "load" });
    scrollDOM.scrollTop = scrollTop;
  }

  /** Puts the cursor on a line, and leaves the focus where it is. */
  goTo(line: number): void {
    const { from, text } = this.#line(line);
    this.#view.dispatch({ selection: { anchor: from + Math.max(0, text.search(/\S/)) }, userEvent: "select" });
    this.mark([line]);
  }

  focus(): void {
    this.#view.focus();
  }

  /** Tints some lines, given in rising order, and brings the first stretch of them into view. */
  mark(lines: readonly number[]): void {
    const starts = lines.map((line) => this.#line(line).from);
    const effects: StateEffect<unknown>[] = [
      setCounterparts.of(Decoration.set(starts.map((at) => COUNTERPART.range(at)))),
    ];
    const stretch = starts.filter((_, index) => lines[index] === (lines[0] ?? 0) + index);
    if (!stretch.every((start) => this.#isInView(start)))
      effects.push(
        EditorView.scrollIntoView(EditorSelection.range(stretch.at(-1) ?? 0, stretch[0] ?? 0), { y: "center" }),
      );
    this.#view.dispatch({ effects });
  }

  showProblems(problems: readonly Problem[]): void {
    const diagnostics = problems.map(({ severity, code, message, line, column, length }) => {
      const { from: start, to: end } = this.#line(line);
      const from = Math.min(start + column - 1, end);
      const shown = { message, source: code, renderMessage: () => sentence(message) };
      return {
        ...shown,
        from,
        to: Math.min(from + length, end),
        severity: severity === "note" ? ("info" as const) : severity,
      };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  #line(number: number): Line {
    const { doc } = this.#view.state;
    return doc.line(clamp(number, 1, doc.lines));
  }

  #isInView(position: number): boolean {
    const { top, height } = this.#view.lineBlockAt(position);
    const { scrollTop, clientHeight } = this.#view.scrollDOM;
    return top >= scrollTop && top + 2 * height <= scrollTop + clientHeight;
  }

  #hear({ state, startState, transactions, docChanged, selectionSet, changes }: ViewUpdate): void {
    const was = (event: string): boolean => transactions.some((transaction) => transaction.isUserEvent(event));
    if (was("load")) return;
    if (docChanged) {
      let kept = startState.doc.length;
      changes.iterChangedRanges((from, to) => (kept -= to - from));
      this.#options.onEdit?.(state.doc.toString(), kept === 0 && was("input.paste"));
    } else if (selectionSet) {
      const { from, to } = state.selection.main;
      this.mark([]);
      this.#options.onSelect?.({
        first: state.doc.lineAt(from).number,
        last: state.doc.lineAt(Math.max(from, to - 1)).number,
      });
    }
  }
}
