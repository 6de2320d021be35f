import type { Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import type { Node } from "../syntax/parse.js";
import { spanIn, textIn, type ClassEntity } from "./entities.js";
import type { Program } from "./program.js";

// What the compilers refuse though it could be converted. Only `check` reports these.

const LONGEST_NAME = 63;
const LONGEST_STRING = 1023;

export function checkVariableType(program: Program, type: Type, isOut: boolean, span: Span): void {
  const isOld = program.dialect !== "ue3";
  if (isOut && isOld && type.kind === "bool")
    program.strictly("dialect", span, "an out parameter cannot be a bool before UE3; use byte");
  if (type.kind !== "array") return;
  if (type.element.kind === "array" && (isOld || !type.length))
    program.strictly("nested-array", span, "an array cannot hold arrays; wrap the inner one in a struct");
  if (type.element.kind === "bool" && type.length)
    program.strictly("bool-array", span, "a fixed array cannot hold bool; use byte");
  else if (type.element.kind === "bool" && isOld)
    program.strictly("bool-array", span, "an array cannot hold bool before UE3; use byte");
}

/** The limits that the text alone shows. */
export function checkText(program: Program, owner: ClassEntity, node: Node): void {
  const refuse = (code: string, message: string): void => program.strictly(code, spanIn(owner, node), message);
  const length = node.end - node.start;
  const isOld = program.dialect !== "ue3";
  switch (node.rule) {
    case "name":
    case "nameLiteral":
      if (length > LONGEST_NAME && /^\w{64,}$/.test(textIn(owner, node).replaceAll("'", "")))
        refuse("too-long", `a name can have at most ${LONGEST_NAME} characters`);
      return;
    case "string":
      if (length > LONGEST_STRING && textIn(owner, node).replace(/\\./g, "_").length - 2 > LONGEST_STRING) {
        refuse("too-long", `a string literal can have at most ${LONGEST_STRING} characters; join several with $`);
      }
      return;
    case "Defaults":
      return;
    case "ArrayType":
      if (isOld && textIn(owner, node).endsWith(">>"))
        refuse("syntax", "the compiler reads `>>` as one operator; write `> >`");
      break;
    case "DelegateType":
      if (isOld) refuse("dialect", "variables of delegate type came with UE3");
      break;
    case "Parameter":
      if (isOld && textIn(owner, node).includes("=")) refuse("dialect", "default arguments came with UE3");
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
