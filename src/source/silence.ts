import type { SourceFile, Span } from "./source-file.js";

const DIRECTIVE = /(?:\/\/|#|\/\*)[ \t]*xscript-ignore(-file)?\b((?:[ \t,]+[a-z][a-z-]*)*)/g;

/** For each file, `line code` for what is silenced. Line 0 is every line, and `*` every code. */
const silenced = new WeakMap<SourceFile, ReadonlySet<string>>();

function read(file: SourceFile): Set<string> {
  const directives = file.text.includes("xscript-ignore") ? [...file.text.matchAll(DIRECTIVE)] : [];
  return new Set(
    directives.flatMap(({ 1: wholeFile, 2: list = "", index }) => {
      const { line, column } = file.position(index);
      const standsAlone =
        file
          .lineText(line)
          .slice(0, column - 1)
          .trim() === "";
      return (list.match(/[a-z-]+/g) ?? ["*"]).map((code) => `${wholeFile ? 0 : line + Number(standsAlone)} ${code}`);
    }),
  );
}

/** `xscript-ignore CODE` silences its own line, or the next if it stands alone; `xscript-ignore-file CODE` all. */
export function isSilenced({ code, span }: { readonly code: string; readonly span: Span }): boolean {
  const keys = silenced.get(span.file) ?? read(span.file);
  silenced.set(span.file, keys);
  return (
    keys.size > 0 &&
    [0, span.file.position(span.start).line].some((line) => keys.has(`${line} ${code}`) || keys.has(`${line} *`))
  );
}
