import { ts } from "ts-morph";
import type { ClassMember, Declaration, VariableDeclaration } from "../../ir/declarations.js";
import type { ModuleId, TypeSymbol } from "../../ir/symbols.js";
import { INT, type DeclaredType } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { callsOf, entriesOf, entryAt, type KeptFile } from "./files.js";
import { nameOf, Signatures } from "./signatures.js";

type TypeNode = ts.ClassDeclaration | ts.InterfaceDeclaration | ts.VariableDeclaration;

/** An enum is a constant and a type of one name. */
function typeNodes({ tree: { statements } }: KeptFile): TypeNode[] {
  const aliases = new Set(statements.filter(ts.isTypeAliasDeclaration).map(nameOf));
  return statements.flatMap((node): readonly TypeNode[] => {
    if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) return [node];
    return ts.isVariableStatement(node)
      ? node.declarationList.declarations.filter((each) => aliases.has(nameOf(each)))
      : [];
  });
}

function parentName(node: TypeNode): string {
  const clauses = ts.isVariableDeclaration(node) ? undefined : node.heritageClauses;
  return clauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.getText() ?? "";
}

function descendsFrom(symbol: TypeSymbol | undefined, ancestor: TypeSymbol): boolean {
  return symbol !== undefined && (symbol === ancestor || descendsFrom(symbol.parent, ancestor));
}

/** Its fields, its methods and those of its states. */
function membersOf(
  node: ts.ClassDeclaration | ts.InterfaceDeclaration,
  signatures: Signatures,
  span: Span,
): ClassMember[] {
  const setups = [...node.members].filter(ts.isClassStaticBlockDeclaration);
  const calls = (name: string): ts.CallExpression[] => setups.flatMap((setup) => callsOf(name, setup));
  const variables = entryAt(calls("describe")[0]?.arguments[1], "variables");
  const ofStates = calls("defineState").flatMap((call) => entriesOf(entryAt(call.arguments[2], "functions")));
  return [...node.members, ...ofStates].flatMap((member): ClassMember[] => {
    const name = nameOf(member);
    if (ts.isMethodDeclaration(member)) return [{ kind: "function", symbol: signatures.function(name, member), span }];
    if (!ts.isPropertyDeclaration(member) && !ts.isPropertySignature(member)) return [];
    const fromLevel = entryAt(variables, name)?.getText().includes("editable") ?? false;
    return [{ kind: "variable", symbol: signatures.variable(member), fromLevel, span }];
  });
}

/** The classes, structs and enums of some files. */
export class DeclaredTypes {
  readonly #types = new Map<TypeNode, DeclaredType>();
  readonly #byName = new Map<string, DeclaredType[]>();
  readonly #ids: ReadonlyMap<KeptFile, ModuleId>;

  constructor(ids: ReadonlyMap<KeptFile, ModuleId>) {
    this.#ids = ids;
    for (const [file, module] of ids) {
      for (const node of typeNodes(file)) {
        const kind = ts.isClassDeclaration(node) ? "object" : ts.isInterfaceDeclaration(node) ? "struct" : "enum";
        const type: DeclaredType = { kind, symbol: { kind: "type", name: nameOf(node), module } };
        this.#types.set(node, type);
        this.#byName.set(nameOf(node), [...(this.#byName.get(nameOf(node)) ?? []), type]);
      }
    }
    for (const [node, { symbol }] of this.#types) {
      const parent = this.#find(parentName(node), symbol.module)?.symbol;
      if (parent && !descendsFrom(parent, symbol)) symbol.parent = parent;
    }
  }

  signaturesIn(file: KeptFile): Signatures {
    return new Signatures((name) => this.#find(name, this.#ids.get(file)));
  }

  declarationsIn(file: KeptFile): Declaration[] {
    const [signatures, span] = [this.signaturesIn(file), file.source.span(0)];
    const value = (entry: ts.ObjectLiteralElementLike): VariableDeclaration => ({
      kind: "variable",
      symbol: { kind: "variable", name: nameOf(entry), type: INT, storage: "static" },
      span,
    });
    return typeNodes(file).flatMap((node): Declaration[] => {
      const symbol = this.#types.get(node)?.symbol;
      if (!symbol) return [];
      if (ts.isVariableDeclaration(node))
        return [{ kind: "enum", symbol, members: entriesOf(node.initializer).map(value), span }];
      const kind = ts.isClassDeclaration(node) ? "class" : "struct";
      return [{ kind, symbol, members: membersOf(node, signatures, span), span }];
    });
  }

  /** A module's own type wins over another of the same name. */
  #find(name: string, from: ModuleId | undefined): DeclaredType | undefined {
    const namesakes = this.#byName.get(name) ?? [];
    return namesakes.find(({ symbol }) => symbol.module === from) ?? namesakes[0];
  }
}
