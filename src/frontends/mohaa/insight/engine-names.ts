import { CLASSES, commandsNamed, formsFor, type Command, type Field } from "../../../engines/mohaa/classes.js";
import { CLASS_TABLE } from "../../../engines/mohaa/class-table.js";
import { gameHas, gameNamed } from "../../../engines/mohaa/games.js";
import type { Definition, InsightRequest } from "../../insight.js";
import type { ScopeName } from "../ast.js";
import { SCOPE_CLASSES } from "../lint.js";

/** The classes that an object may be of, nearest first. One that no keyword names may be any entity. */
function classesOf(scope: ScopeName | undefined): string[] {
  const lineage = (name: string | undefined): string[] => (name ? [name, ...lineage(CLASS_TABLE[name]?.parent)] : []);
  const own = scope && SCOPE_CLASSES[scope];
  if (own) return lineage(own);
  const others = new Set([...Object.values(SCOPE_CLASSES), "Unhandled"]);
  return [...new Set([...lineage("Player").reverse(), ...Object.keys(CLASS_TABLE).filter((one) => !others.has(one))])];
}

function fieldDefinition(owner: string, { name, kind, readable, writable }: Field): Definition {
  const access = !writable ? " It can only be read." : !readable ? " It can only be set." : "";
  const sentence = `A field that the engine keeps.${access}`;
  return { key: `engine .${name}`, name, kind: "field", signature: `.${name}: ${kind}`, owner, sentence };
}

const FIELDS = new Map<ScopeName | undefined, ReadonlyMap<string, Definition>>();

/** By name. */
export function engineFields(scope: ScopeName | undefined): ReadonlyMap<string, Definition> {
  const fields =
    FIELDS.get(scope) ??
    new Map(
      classesOf(scope)
        .flatMap((owner) => CLASSES.find(({ name }) => name === owner) ?? [])
        .reverse()
        .flatMap(({ name, fields }) => fields.map((field) => [field.name, fieldDefinition(name, field)] as const)),
    );
  FIELDS.set(scope, fields);
  return fields;
}

function commandDefinition({ describeCall }: InsightRequest, command: Command): Definition {
  const { name, owner, result } = command;
  const query = { name, className: owner, parameterCount: command.parameters.length };
  const { sentence, parameters: names } = describeCall(query);
  const parameters = command.parameters.map(({ kind, optional }, index) => {
    const text = names?.[index] ? `${names[index]}: ${kind}` : kind;
    return optional ? `[${text}]` : `<${text}>`;
  });
  const signature = [name, ...parameters].join(" ") + (result ? ` -> ${result}` : "");
  return { key: `command ${name}`, name, kind: "method", signature, parameters, owner, sentence };
}

/** `scope` is the keyword that the command is sent to, which without a receiver is `local`. */
export function commandNamed(
  request: InsightRequest,
  name: string,
  scope: ScopeName | undefined,
  isValue: boolean,
): Definition | undefined {
  const own = scope && SCOPE_CLASSES[scope];
  const forms = [...formsFor(own ?? "ScriptSlave", name), ...formsFor(own ?? "Player", name), ...commandsNamed(name)];
  const command = forms.find(({ result }) => (result !== undefined) === isValue) ?? forms[0];
  return command && commandDefinition(request, command);
}

/** Those that the receiver takes in the game that the user has named, as values or as statements. */
export function commandsFor(request: InsightRequest, scope: ScopeName | undefined, isValue: boolean): Definition[] {
  const game = gameNamed(request.dialect);
  const classes = new Set(classesOf(scope));
  const names = CLASSES.flatMap(({ name, commands }) => (classes.has(name) ? commands : []))
    .filter(({ name, result }) => (result !== undefined) === isValue && !name.startsWith("_"))
    .map(({ name }) => name)
    .filter((name) => !game || gameHas(game, name));
  return [...new Set(names)].flatMap((name) => commandNamed(request, name, scope, isValue) ?? []);
}
