import { format, resolveConfig } from "prettier";
import { describe, expect, it } from "vitest";
import { doom3Stubs, runtimeTables } from "../../backends/stubs/doom3.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { SourceFile } from "../../src/source/source-file.js";
import { goldenSuite } from "../support/suites.js";
import { typeErrors } from "../support/type-check.js";

goldenSuite("doom3");

describe("the Doom 3 stubs", () => {
  const stubs = (dialect: string, files: Record<string, string> = {}) => {
    const sources = Object.entries(files).map(([path, text]) => new SourceFile(path, text));
    return doom3Stubs({ dialect, sources, compile: () => [], diagnostics: new Diagnostics() })[0]!.text;
  };
  const script = `// Warms it up */\n// by degrees.\nscriptEvent float addHeat( float degrees ); // gives the total
    /* scriptEvent void gone(); */\n\nscriptEvent void vent( entity into, float default );`;
  const engine = `const idEventDef EV_Heat( "addHeat", "f", 'f' );
    const idEventDef EV_Hidden( "<hidden>" ); // const idEventDef EV_Old( "old" );
    const idEventDef EV_Frob( "setFrob", EventArgs('d', "on", "1 (yes), or 0", 'E', "user", ""), EV_RETURNS_VOID, "Sets it; " "at once." );
    CLASS_DECLARATION( idEntity, idBoiler )\n EVENT( EV_Heat, idBoiler::Event_Heat )\n EVENT( EV_Frob, idBoiler::Event_Frob )\n END_CLASS`;

  it("group each game's events by engine class", () => {
    expect(stubs("d3")).toMatch(/interface idMoverEvents<[^}]*moveTo\(self: Entity, \w+: Entity\): void;/);
    expect(stubs("d3")).not.toContain("grabberHasTarget");
    expect(stubs("roe")).toContain("grabberHasTarget(self: Entity): number;");
  });

  it("keep the comments of scriptEvent lines", () => {
    const text = stubs("d3", { "events.script": script });
    expect(text).toMatch(
      /Warms it up \* \/\s+\* by degrees\.\s+\* gives the total\s+\*\/\s+addHeat\(self: Entity, degrees: number\): number;/,
    );
    expect(text).not.toContain("gone");
  });

  it("read a mod's C++", () => {
    const text = stubs("d3", { "Boiler.cpp": engine, "events.script": script });
    expect(text).toMatch(/interface idBoilerEvents<[^}]*addHeat\(self: Entity, degrees: number\): number;/);
    expect(text).toMatch(/Sets it; at once\. \*\/\s+setFrob\(self: Entity, on: number, user: Entity \| null\): void;/);
    expect(text).not.toMatch(/hidden|old\(/);
  });

  it("describe a host that the runtime accepts", () => {
    const user = `import { Game, type Entity } from "xscript/runtime/doom3"; import type { EntityHost, SystemHost } from "./roe.js";
      export const whole = (sys: SystemHost<Entity>, entities: EntityHost<Entity>) => new Game({ host: { sys, entities } });
      export const some = new Game({ host: { entities: { hide: (self) => void self.info.name, addHeat: (_: Entity, degrees: number) => degrees } } });`;
    const own = stubs("d3", { "Boiler.cpp": engine, "events.script": script });
    expect(typeErrors({ "user.ts": user, "roe.ts": stubs("roe"), "own.ts": own })).toEqual([]);
  });

  it.each(Object.entries(runtimeTables()))("are the runtime's own %s", async (name, text) => {
    const path = `${process.cwd()}/src/runtime/doom3/${name}`;
    await expect(await format(text, { ...(await resolveConfig(path)), filepath: path })).toMatchFileSnapshot(path);
  });
});
