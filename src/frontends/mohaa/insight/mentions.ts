import { textOf } from "../../../source/source-file.js";
import { fileDefinition, type Mention } from "../../insight.js";
import { constantText, walk, type Term } from "../ast.js";
import { SCRIPT_FILE } from "../file-patterns.js";
import type { Script } from "../mod.js";
import { isGoto } from "../survey.js";
import { commandNamed } from "./engine-names.js";
import { holderOf, nameSpan, targetDefinition, type Names } from "./names.js";

export function mentionsIn(names: Names, script: Script, isWanted: (code: string) => boolean): Mention[] {
  const mentions = [...names.extents(script)].map(([label, extent]): Mention => {
    const definition = names.label(script, label);
    return { span: nameSpan(label.name.span, definition.name), definition, declares: true, extent };
  });
  if (!isWanted(script.file.text)) return mentions;

  const labelIn = (home: Script | undefined, term: Term | undefined): void => {
    const name = constantText(term) ?? "";
    const label = home?.labels.get(name);
    if (home && label && term) mentions.push({ span: nameSpan(term.span, name), definition: names.label(home, label) });
  };
  const scriptNamed = (term: Term | undefined): Script | undefined =>
    term?.kind === "text" && SCRIPT_FILE.test(term.value) ? names.mod.find(script, term.value)?.script : undefined;

  walk(script.body, (node) => {
    if (node.kind === "list") labelIn(scriptNamed(node.items[0]), node.items[1]);
    else if (node.kind === "text") {
      const other = scriptNamed(node);
      if (other) mentions.push({ span: nameSpan(node.span, node.value), definition: fileDefinition(other.file) });
    } else if (node.kind === "target" && node.operand.kind === "text") {
      const { span, value } = node.operand;
      mentions.push({ span: nameSpan(span, value), definition: targetDefinition(value) });
    } else if (node.kind === "field" && textOf(node.span) !== "owner") {
      const span = nameSpan(node.span, node.name);
      if (!isWanted(node.name)) return;
      const definition = names.variable(script, span.start, holderOf(node), node.name);
      mentions.push({ span, definition, declares: script.written.has(node) && definition.span !== undefined });
    } else if (node.kind === "command") {
      const { name, receiver, isValue, args } = node;
      // Besides `thread` and `waitthread`, there are `setthread`, `alarmthread` and their like.
      if (isGoto(node) || name.endsWith("thread")) labelIn(script, args[0]);
      const scope = !receiver ? "local" : receiver.kind === "scope" ? receiver.name : undefined;
      const definition = isWanted(name) && commandNamed(names.request, name, scope, isValue);
      if (definition) mentions.push({ span: node.nameSpan, definition });
    }
  });
  return mentions;
}
