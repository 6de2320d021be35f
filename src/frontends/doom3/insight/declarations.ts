import type { EngineEvent } from "../../../engines/doom3/events.js";
import { isEntityEvent, isSystemEvent } from "../../../engines/doom3/events.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { typeName, type Type } from "../../../ir/types.js";
import { textOf, type Span } from "../../../source/source-file.js";
import { keyAt, oneLine, type Definition, type InsightRequest } from "../../insight.js";
import { isEntity } from "../conversions.js";
import type { Macro } from "../macros.js";
import { lineage, type Entry, type FunctionEntry, type VariableEntry } from "../scope.js";

export interface Site {
  readonly span: Span;
  readonly owner?: string | undefined;
  /** The function of a local or a parameter. */
  readonly within?: Span | undefined;
}

/** What stays the same however often a thing is declared. An event is known by its name. */
type Identity = Entry | VariableSymbol | string;

function identityOf(entry: Entry): Identity {
  return entry.kind === "variable" ? entry.symbol : entry.kind === "event" ? entry.event.name : entry;
}

function written(type: Type): string {
  return isEntity(type) ? "entity" : type.kind === "bool" ? "boolean" : typeName(type);
}

export function macroDefinition({ name, span, parameters, body, stock }: Macro): Definition {
  const [first, last] = [body[0]?.span, body.at(-1)?.span];
  const value = stock || !first ? body.map(({ text }) => text).join(" ") : textOf({ ...first, end: last?.end ?? 0 });
  const head = parameters ? `${name}(${parameters.join(", ")})` : name;
  const signature = `#define ${head} ${oneLine(value.replaceAll("\\\n", " "))}`.trim();
  return {
    key: stock ? name : keyAt(span),
    name,
    kind: "macro",
    signature,
    parameters,
    span: stock ? undefined : span,
  };
}

/** Where the compiler's entries were declared, which it has no need to keep. */
export class Declarations {
  readonly #request: InsightRequest;
  readonly #first = new Map<Identity, Site>();
  readonly #bodies = new Map<Identity, Site>();

  constructor(request: InsightRequest) {
    this.#request = request;
  }

  add(entry: Entry, site: Site, hasBody = false): void {
    const identity = identityOf(entry);
    if (!this.#first.has(identity)) this.#first.set(identity, site);
    if (hasBody) this.#bodies.set(identity, site);
  }

  firstSpan(entry: Entry): Span | undefined {
    return this.#first.get(identityOf(entry))?.span;
  }

  /** Undefined for what was only inferred from use. */
  define(entry: Entry): Definition | undefined {
    if (entry.kind === "sys")
      return {
        key: "sys",
        name: "sys",
        kind: "constant",
        signature: "sys",
        sentence: "Takes the events of no entity.",
      };
    const site = this.#first.get(identityOf(entry));
    if (entry.kind === "event") return this.#event(entry.event, site);
    if (!site) return undefined;
    const name = textOf(site.span);
    const common = { ...site, key: keyAt(site.span), name };
    if (entry.kind === "variable") return this.#variable(entry, common);
    if (entry.kind === "function") return this.#function(entry, common);
    if (entry.kind === "namespace")
      return {
        ...common,
        kind: "namespace",
        signature: `namespace ${name}`,
        fixed: "is how a map names its functions",
      };
    const signature = `object ${name}${entry.parent ? ` : ${entry.parent.name}` : ""}`;
    return { ...common, kind: "class", signature, fixed: "is an object, which definitions and maps name" };
  }

  #variable({ symbol, axis }: VariableEntry, common: Site & { key: string; name: string }): Definition {
    const { name } = common;
    const isField = symbol.storage === "field";
    const kind = isField ? "field" : symbol.storage === "parameter" ? "parameter" : "variable";
    const isLinked = isField && /^[A-Z]+_[A-Z_\d]+$/.test(name);
    const isShared = kind === "parameter" && !common.within;
    return {
      ...common,
      kind,
      name: axis ? `${name}_${axis}` : name,
      signature: axis ? `float ${name}_${axis}` : `${written(symbol.type)} ${name}`,
      ...(isLinked && { fixed: "looks like a field that the engine sets by name" }),
      ...(isShared && { fixed: "has its name from an earlier declaration of the function" }),
    };
  }

  #function(entry: FunctionEntry, common: Site & { name: string }): Definition {
    const { symbol, scope, fullName } = entry;
    const overridden = lineage(scope.owner).map((object) => object.scope.names.get(common.name));
    const root = overridden.findLast((other) => other?.kind === "function") ?? entry;
    const parameters = symbol.parameters.map(({ name, type }) => `${written(type)} ${name}`);
    const isEntry = scope.owner ? /^(?:init|destroy)$/.test(common.name) : /(?:^|_)main$/.test(common.name);
    return {
      ...common,
      ...this.#bodies.get(entry),
      key: keyAt(root.span),
      kind: scope.owner ? "method" : "function",
      signature: `${written(symbol.result)} ${fullName}(${parameters.join(", ")})`,
      parameters,
      isExposed: true,
      ...(isEntry && { fixed: "is called by the game" }),
    };
  }

  #event(event: EngineEvent, site: Site | undefined): Definition {
    const { name, result, classes } = event;
    const { sentence, parameters: names } = this.#request.describeCall({ name });
    const parameters = event.parameters.map(
      (parameter, index) => `${parameter.type.replace("?", "")} ${names?.[index] ?? parameter.name}`,
    );
    return {
      key: `event ${name}`,
      name,
      kind: "event",
      signature: `scriptEvent ${result.replace("?", "")} ${name}(${parameters.join(", ")})`,
      parameters,
      sentence,
      owner: isSystemEvent(event) && !isEntityEvent(event) ? "sys" : classes.join(", ") || undefined,
      span: site?.span,
      fixed: "is an event of the engine",
    };
  }
}
