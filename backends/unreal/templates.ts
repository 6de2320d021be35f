import type { Dialect } from "../../src/engines/unreal/dialects.js";
import type { Expression } from "../../src/ir/expressions.js";
import { eachExpression, eachSubexpression } from "../../src/ir/traverse.js";
import { CUBE } from "../../src/levels/unreal/cube.js";
import type { Script } from "../../src/port/script.js";
import type { TemplateTraits } from "../../src/port/setting.js";
import type { Span } from "../../src/source/source-file.js";
import { floatText } from "../shared/script-printer.js";
import { UNIT } from "./floors.js";
import { isTaken, legalName } from "./names.js";

/** A class for something that the script spawns, and that its level or scenario describes. */
export interface Template {
  /** As the script spells it. */
  readonly name: string;
  readonly span: Span;
  readonly className: string;
  readonly text: string;
}

function classText(className: string, { kind, speed, damage, lifetime, health }: TemplateTraits): string {
  const isShot = kind === "projectile" || (kind === undefined && speed !== undefined);
  const parent = isShot ? "PortedShot" : kind === "character" ? "PortedCharacter" : "PortedThing";
  const numbers = { Speed: isShot && (speed ?? 20) / UNIT, Damage: isShot && damage, LifeSpan: lifetime };
  const defaults = [
    ...Object.entries(numbers).flatMap(([key, value]) => (value ? `${key}=${floatText(value)}` : [])),
    ...(health && !isShot ? [`Health=${Math.round(health)}`] : []),
    ...(isShot ? [] : ["DrawType=DT_StaticMesh", `StaticMesh=StaticMesh'${CUBE.path}'`, "DrawScale=0.2"]),
  ];
  const lines = [`class ${className} extends ${parent};`, "", "defaultproperties", "{"];
  return [...lines, ...defaults.map((line) => `\t${line}`), "}", ""].join("\n");
}

export function templatesOf({ variables, functions, cast }: Script, dialect: Dialect): Template[] {
  const templates = new Map<string, Template>();
  const visit = (node: Expression): void => {
    if (node.kind !== "literal" || typeof node.value !== "string" || node.value === "") return;
    const traits = cast?.setting.template(node.value);
    const stem = legalName(node.value.replace(/\.\w{3}$/, ""));
    const className = isTaken(stem, dialect) || /Script$|^Ported/i.test(stem) ? `${stem}Template` : stem;
    if (traits && !templates.has(className.toLowerCase()))
      templates.set(className.toLowerCase(), {
        name: node.value,
        span: node.span,
        className,
        text: classText(className, traits),
      });
  };
  if (dialect !== "ue2") return [];
  for (const { value } of variables) if (value) eachSubexpression(value, visit);
  for (const { body } of functions) eachExpression(body, visit);
  return [...templates.values()];
}
