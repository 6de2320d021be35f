import type { FunctionSyntax, MemberSyntax, VariableSyntax } from "../syntax/declarations.js";
import type { Node } from "../syntax/parse.js";
import { spanIn, textIn, type ClassEntity } from "./entities.js";
import type { Program } from "./program.js";
import { checkDefaults } from "./dropped-defaults.js";

// The declarations that the compilers refuse though they could be converted. Only `check` reports these.

const LITERAL =
  /^([-+]?\s*[\d.][\w.+-]*|"[^]*"|[\w.]*\s*'[^']*'|true|false|none|(vect|rot|rng|arraycount|nameof|sizeof)\s*\([^]*\))$/i;
const PARAMETER_WORDS = ["out", "optional", "coerce", "skip"];

type Refuse = (code: string, node: Node, message: string) => void;

export function checkDeclarations(program: Program, owner: ClassEntity): void {
  const members = owner.outline?.syntax?.members ?? [];
  const refuse: Refuse = (code, node, message) => program.strictly(code, spanIn(owner, node), message);
  const once = (names: readonly Node[]): void => {
    const seen = new Set<string>();
    for (const node of names) {
      const name = textIn(owner, node);
      if (seen.has(name.toLowerCase())) refuse("duplicate", node, `${name} is already declared here`);
      seen.add(name.toLowerCase());
    }
  };
  for (const member of members.flatMap((one) => (one.kind === "state" ? one.functions : one))) {
    if (member.kind === "function") {
      once(member.parameters.map(({ nameNode }) => nameNode));
      checkFunction(program, member, refuse);
    } else if (member.kind === "struct") once(member.fields.map(({ nameNode }) => nameNode));
    else if (member.kind === "defaults") checkDefaults(program, owner, member.node);
    else if (member.kind === "variable") checkVariable(owner, member, refuse);
    else if (member.kind === "constant" && member.value.rule !== "Folded" && !LITERAL.test(textIn(owner, member.value)))
      refuse("not-constant", member.value, "a constant must be a single literal");
    else if (member.kind === "enum") {
      once(member.values);
      if (member.values.length === 0) refuse("syntax", member.nameNode, "an enum needs at least one value");
    }
  }
  checkOrder(program, members, refuse);
  const { fields } = program.members(owner);
  for (const member of members) {
    if ((member.kind === "function" || member.kind === "state") && fields.get(member.name.toLowerCase())?.syntax)
      refuse(
        "duplicate",
        member.nameNode,
        `${member.name} is already a variable of this class, so it cannot name a ${member.kind}`,
      );
  }
}

function checkOrder(program: Program, members: readonly MemberSyntax[], refuse: Refuse): void {
  const firstCode = members.findIndex(({ kind }) => kind === "function" || kind === "state");
  for (const late of firstCode < 0 ? [] : members.slice(firstCode)) {
    if (late.kind === "variable")
      refuse("late-variable", late.nameNode, "variables must be declared before the first function or state");
    else if ((late.kind === "struct" || late.kind === "enum") && program.dialect !== "ue3")
      refuse("late-variable", late.nameNode, `${late.kind}s must be declared before the first function or state`);
  }
}

function checkVariable(owner: ClassEntity, { modifiers, type, nameNode }: VariableSyntax, refuse: Refuse): void {
  const misplaced = modifiers.find((word) => PARAMETER_WORDS.includes(word));
  if (misplaced) refuse("modifier", nameNode, `only a parameter can be \`${misplaced}\``);
  const own = owner.outline?.types.get(textIn(owner, type).toLowerCase());
  if (own && own.syntax.node.start > nameNode.start)
    refuse("unknown-type", type, `${own.syntax.name} must be declared before it is used`);
}

function checkFunction(program: Program, syntax: FunctionSyntax, refuse: Refuse): void {
  const { word, modifiers, nameNode, body } = syntax;
  const isNative = modifiers.includes("native");
  if (modifiers.includes("iterator") && !isNative)
    refuse("modifier", nameNode, "only a native function can be an iterator");
  if (isNative && body && program.dialect !== "ue3") refuse("modifier", nameNode, "a native function has no body");
  if (!word.endsWith("operator")) return;
  if (!modifiers.includes("final")) refuse("modifier", nameNode, "an operator must be `final`");
  if (word !== "operator") return;

  if (!syntax.node.children.some(({ rule }) => rule === "precedence"))
    refuse("syntax", nameNode, `an operator needs a precedence, as in \`operator(20)\``);
}
