import { describe, expect, it } from "vitest";
import { convert, run } from "../../src/index.js";
import { cog } from "../cog/support.js";
import { neutralScript, runPorted, targetSuite } from "../port/target-suite.js";

await targetSuite("mohaa", "aa", {
  // The game does not hurt a comrade, and measures a blast to the victim's box.
  damage: "damage(guard, 25, none)",
  isAlive: "tell(isAlive(guard)); damage(guard, 500, none); tell(isAlive(guard))",
  radiusDamage: "radiusDamage(centre(guard), 4, 40, none)",
  // A character's shot starts above his feet, and would pass what this one hits.
  fire: `fire(box, "bolt")`,
  owner: `tell(owner(fire(box, "bolt")) == box)`,
  // A light holds the colour.
  color: "point(color(box)); setColor(box, vec(1, 0.5, 0.25)); point(color(box) * 20)",
  setColor: "setColor(box, vec(0, 0.2, 0.8)); point(color(box) * 20)",
});

describe("a port to MOHAA", () => {
  const port = (rules: string, dialect?: string) => runPorted(neutralScript(rules).script, "mohaa", dialect);

  it("prints percent signs, from literals and from variables", async () => {
    const { printed, text } = await port(`var tail: text = "5%%"; main() { print("100%% " + tail); }`);
    expect(printed).toEqual(["100%% 5%%"]);
    expect(text).toContain('"100%%%% "');
  });

  it("spaces every sign as the game wants it", async () => {
    const rules = `var slots: float[2]; main() { let a = -two; slots[int(-a) - 1] = a - -1; print(floatText(slots[1] * -3 + vec(-1, a, -a).y, 3)); }`;
    expect((await port(rules)).printed).toEqual(["1.000"]);
  });

  it("compares with a bound that is below the game's tolerance", async () => {
    expect((await port(`main() { if (two * 0.00002 > 0.00001) print("above"); }`)).printed).toEqual(["above"]);
  });

  it("nests more calls than the game has room for", async () => {
    const steps = Array.from(
      { length: 30 },
      (_, n) => `step${n}(): int { return ${n < 29 ? `step${n + 1}() + 1` : 1}; }`,
    );
    expect((await port(`${steps.join("\n")} main() { print(text(step0())); }`)).printed).toEqual(["30"]);
  });

  it("calls a function that does not wait without letting other threads in", async () => {
    const rules = `one(): int { return 1; } first() { print(text(one())); } main() { thread first(); print("2"); }`;
    expect((await port(rules)).printed).toEqual(["1", "2"]);
  });

  it("finds what a trace hit among the script's entities", async () => {
    const rules = `main() { trace(vec(0, 10, 1), vec(0, 30, 1), player()); print(nameOf(traceEntity())); }`;
    expect((await port(rules)).printed).toEqual(["guard"]);
  });

  it("leaves an event that the entity's class lacks to be done by hand", async () => {
    const source = 'symbols\nmessage activated\nthing player\nend\ncode\nactivated: Print("used"); return;\nend';
    const { diagnostics } = await convert({ "a.cog": source }, { to: "mohaa" });
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining("has no such event")]);
  });

  it("writes a longer chain of else if than the game's parser has room for", async () => {
    const links = Array.from({ length: 120 }, (_, n) => `if (two * 50 < ${n}) print("${n}");`);
    expect((await port(`main() { ${links.join(" else ")} print("after"); }`)).printed).toEqual(["101", "after"]);
  });

  it("gives zero for what it asks of no entity", async () => {
    const rules = `main() { let e = findEntity(suffix); print("[" + nameOf(e) + "]" + floatText(health(e) + position(e).x, 3)); }`;
    expect((await port(rules)).printed).toEqual(["[]0.000"]);
  });

  it("spawns nothing from an empty name, which would stop the game", async () => {
    const rules = `var model: text; main() { if (!exists(spawn(model, vec(0, 0, 0), vec(0, 0, 0)))) print("none"); }`;
    expect((await port(rules)).printed).toEqual(["none"]);
  });

  it("does not take the removal of an entity for its signal", async () => {
    const source = `symbols\nmessage startup\nmessage activated\nthing lever\nend\ncode
      startup: Sleep(1); DestroyThing(lever); Sleep(1); Print("gone"); return;
      activated: Print("used"); return;\nend`;
    const { files } = await convert({ "a.cog": source }, { to: "mohaa" });
    const scenario = "version: 1\nuntil: 4\nentities: { lever: {} }";
    expect((await run({ "a.scr": files["a.scr"]! }, { scenario })).output).toBe("gone\n");
  });

  it("keeps the thread of a quake alive, once the level has spawned", async () => {
    const { files } = await port("main() { shakeScreen(2); }");
    expect(files.map(({ text }) => text).join("")).toMatch(
      /level waittill spawn[^]*earthquake local.seconds 1 0 0\s+wait local.seconds/,
    );
  });

  it("gives points as kills in the games that can", async () => {
    const rules = "main() { setScore(player(), 7); setScore(player(), score(player()) + 2); }";
    expect((await port(rules, "sh")).seen.filter(({ excuse }) => !excuse)).toMatchObject([
      { details: [7] },
      { details: [9] },
    ]);
  });

  it("uses `sin` only in the game that has it", async () => {
    const [aa, bt] = await Promise.all(["aa", "bt"].map((game) => port("main() { tell(sin(two)); }", game)));
    expect([aa!.text, bt!.text].map((text) => /\bsin /.test(text))).toEqual([false, true]);
  });

  it("lets a command that only gives a value be called for nothing", async () => {
    expect((await convert({ "a.cog": cog("Rand();") }, { to: "mohaa" })).diagnostics).toEqual([]);
  });
});
