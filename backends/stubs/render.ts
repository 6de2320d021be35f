import { IndentationText, Project, type SourceFileStructure } from "ts-morph";

/** Prints a whole file from one structure, which is far faster in ts-morph than adding to it piece by piece. */
export function render(statements: SourceFileStructure["statements"]): string {
  const manipulationSettings = { indentationText: IndentationText.TwoSpaces };
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true, manipulationSettings });
  return project.createSourceFile("stubs.ts", { statements }).getFullText();
}

/** A `docs` entry that holds any text safely. */
export function docs(text: string | undefined): string[] {
  return text ? [text.replaceAll("*/", "* /").replace(/@(?=ts-)/g, "@ ")] : [];
}
