import { isMap, isNode, isScalar, parseDocument, visit } from "yaml";
import type { z } from "zod";
import type { Diagnostics } from "./diagnostics.js";
import type { SourceFile, Span } from "./source-file.js";

export type YamlPath = readonly PropertyKey[];

/** A checked YAML file that can still tell where each part of it stands. */
export interface YamlFile<Data> {
  readonly data: Data;
  /** Of the value at `path`, or of the nearest thing round it that exists. */
  spanOf(path: YamlPath): Span;
}

/**
 * Reports each mistake at its line under `code`, and gives undefined if there was one. The values in `textTables` may look
 * like numbers, and are used as texts.
 */
export function readYaml<Data>(
  file: SourceFile,
  schema: z.ZodType<Data>,
  code: string,
  diagnostics: Diagnostics,
  textTables: readonly string[] = [],
): YamlFile<Data> | undefined {
  const document = parseDocument(file.text, { prettyErrors: false, stringKeys: true });
  for (const { pos, message } of document.errors.slice(0, 1))
    diagnostics.error(code, file.span(...pos), `this is not valid YAML: ${message}`);
  if (document.errors.length > 0) return undefined;

  const spanOf = (path: YamlPath): Span => {
    const parent: unknown = document.getIn(path.slice(0, -1), true);
    const pair = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))
      : undefined;
    const node: unknown = pair?.key ?? document.getIn(path, true);
    if (isNode(node) && node.range) return file.span(node.range[0], node.range[1]);
    return path.length > 0 ? spanOf(path.slice(0, -1)) : file.span(0);
  };
  visit(document, {
    Pair(_, { key, value: table }) {
      if (!isScalar(key) || !textTables.includes(String(key.value)) || !isMap(table)) return;
      for (const { value } of table.items)
        if (isScalar(value) && typeof value.value === "number" && String(value.value) !== value.source)
          value.value = value.source;
    },
  });
  let plain: unknown;
  try {
    plain = document.toJS();
  } catch (failure) {
    diagnostics.error(
      code,
      file.span(0),
      `this YAML cannot be read: ${failure instanceof Error ? failure.message : String(failure)}`,
    );
    return undefined;
  }
  let result = schema.safeParse(plain ?? {});
  // Where a text is wanted, `1.500`, `007` and `True` are that text as it is written.
  const misread = (result.error?.issues ?? []).flatMap((issue) => {
    const node: unknown = document.getIn(issue.path, true);
    return issue.code === "invalid_type" && issue.expected === "string" && isScalar(node) ? [node] : [];
  });
  for (const node of misread) node.value = node.source;
  if (misread.length > 0) result = schema.safeParse(document.toJS());
  for (const issue of result.error?.issues ?? []) {
    const key = issue.path.findLast((part) => typeof part === "string");
    if (issue.code !== "unrecognized_keys")
      diagnostics.error(
        code,
        spanOf(issue.path),
        `${key ? `\`${String(key)}\`: ` : ""}${issue.message.replace(/^Invalid (input|option): /, "")}`,
      );
    else
      for (const unknown of issue.keys)
        diagnostics.error(code, spanOf([...issue.path, unknown]), `\`${unknown}\` means nothing here`);
  }
  return result.success ? { data: result.data, spanOf } : undefined;
}
