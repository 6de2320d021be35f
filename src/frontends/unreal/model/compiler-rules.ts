import type { Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import type { Node } from "../syntax/parse.js";
import { spanIn, textIn, type ClassEntity } from "./entities.js";
import type { Dialect } from "../../../engines/unreal/dialects.js";
import type { Diagnostics } from "../../../source/diagnostics.js";

// What the compilers refuse though it could be converted. Only `check` reports these.

const LONGEST_NAME = 63;
const VALUE_WORD = /^(self|none|true|false)$/i;
const STATEMENT_WORD = /^(foreach|do|switch|case|break|continue|goto|stop|assert)\b/i;

const LONGEST_STRING = 1023;

interface Reporter {
  readonly dialect: Dialect;
  readonly hasLaterSyntax: boolean;
  readonly diagnostics: Diagnostics;
  strictly(code: string, span: Span, message: string): void;
}

export function checkVariableType(program: Reporter, type: Type, isOut: boolean, span: Span): void {
  const isOld = program.dialect !== "ue3";
  if (isOut && !program.hasLaterSyntax && type.kind === "bool")
    program.strictly("dialect", span, "an out parameter cannot be a bool before UE3; use byte");
  if (type.kind !== "array") return;
  if (type.element.kind === "array" && (isOld || !type.length))
    program.strictly("nested-array", span, "an array cannot hold arrays; wrap the inner one in a struct");
  if (type.element.kind === "bool" && type.length)
    program.strictly("bool-array", span, "a fixed array cannot hold bool; use byte");
  else if (type.element.kind === "bool" && !program.hasLaterSyntax)
    program.strictly("bool-array", span, "an array cannot hold bool before UE3; use byte");
}

/** The limits that the text alone shows. */
export function checkText(program: Reporter, owner: ClassEntity, node: Node): void {
  const refuse = (code: string, message: string): void => program.strictly(code, spanIn(owner, node), message);
  const length = node.end - node.start;
  const isOld = program.dialect !== "ue3";
  const is227 = isOld && program.hasLaterSyntax;
  switch (node.rule) {
    case "name":
    case "nameLiteral":
      if (length > LONGEST_NAME && /^\w{64,}$/.test(textIn(owner, node).replaceAll("'", "")))
        refuse("too-long", `a name can have at most ${LONGEST_NAME} characters`);
      return;
    case "number": {
      const text = textIn(owner, node);
      if (text.startsWith(".")) refuse("syntax", "a float must start with a digit");
      else if (/^(\d+e|[\d.]+e[-+])/i.test(text))
        program.diagnostics.warning(
          "exponent",
          spanIn(owner, node),
          "the stock compilers misread an exponent that has a sign, or no dot before it; write the number out",
        );
      return;
    }
    case "Declarator":
      if (VALUE_WORD.test(textIn(owner, node.children[0] ?? node)))
        refuse("reserved-name", "the compiler reads this name as a keyword where it is used");
      break;
    case "Simple":
      if (STATEMENT_WORD.test(textIn(owner, node)))
        refuse("reserved-name", "a statement cannot start with a variable that is named as a keyword");
      break;

    case "For":
      if (!is227 && node.children.slice(0, 3).some(({ children }) => children.length === 0))
        refuse("syntax", "`for` needs all three of its parts; use `while`");
      break;
    case "Block":
      for (const inner of node.children.filter(({ rule }) => rule === "Block"))
        program.strictly(
          "syntax",
          spanIn(owner, { start: inner.start, end: inner.start + 1 }),
          "a block cannot stand alone; remove its braces",
        );
      break;
    case "metadata":
      if (isOld) refuse("dialect", "metadata came with UE3");
      return;
    case "ReplicationRule":
      if (isOld && node.children[0]?.rule !== "reliability")
        refuse("dialect", "before UE3 this needs `reliable` or `unreliable`");
      break;
    case "File":
      for (const item of node.children.filter(({ rule }) => rule === "Enum" || rule === "Struct")) {
        const next = node.children[node.children.indexOf(item) + 1]?.start ?? node.end;
        if (!textIn(owner, { start: item.end, end: next }).includes(";"))
          program.strictly(
            "syntax",
            spanIn(owner, { start: item.end - 1, end: item.end }),
            "this declaration lacks its `;`",
          );
      }
      break;
    case "string":
      if (length > LONGEST_STRING && textIn(owner, node).replace(/\\./g, "_").length - 2 > LONGEST_STRING) {
        refuse("too-long", `a string literal can have at most ${LONGEST_STRING} characters; join several with $`);
      }
      return;
    case "Defaults":
      if (isOld && /^struct/i.test(textIn(owner, node))) refuse("dialect", "a struct's defaults came with UE3");
      return;
    case "ArrayType":
      if (!program.hasLaterSyntax && textIn(owner, node).endsWith(">>"))
        refuse("syntax", "the compiler reads `>>` as one operator; write `> >`");
      break;
    case "Construct":
    case "Folded":
    case "NativeType":
      if (!is227) refuse("dialect", "only Unreal 227 has this; if that is your game, say so with --dialect u227");
      break;
    case "DelegateType":
      if (isOld) refuse("dialect", "variables of delegate type came with UE3");
      break;
    case "Parameter":
      if (!program.hasLaterSyntax && textIn(owner, node).includes("="))
        refuse("dialect", "default arguments came with UE3");
      break;
    case "functionWord":
      if (program.dialect === "ue1" && textIn(owner, node).toLowerCase() === "delegate")
        refuse("dialect", "delegates came with UE2");
      break;
    case "State":
      if (isOld && node.children.some(({ rule }) => rule === "Locals"))
        refuse("dialect", "state code has no locals; use class variables");
      break;
  }
  for (const child of node.children) checkText(program, owner, child);
}
