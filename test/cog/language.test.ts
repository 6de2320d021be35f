import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { convert, run } from "../../src/index.js";
import { irProblems } from "../support/suites.js";
import { typeErrors } from "../support/type-check.js";
import { cog, findings, printed, typeScript } from "./support.js";

describe("syntax errors speak COG", () => {
  it.each([
    ["i++;", "COG has no `++`; write `i = i + 1`"],
    ["i--;", "COG has no `--`; write `i = i - 1`"],
    ["i *= 2;", "COG has no `*=`; write `i = i * ...`"],
    ["i = i << 2;", "COG has no shifts; multiply or divide by a power of two"],
    ["int i;", "COG has no declarations in code; declare it in the symbols section"],
    ["i = 1 i = 2;", "expected `;` before `i`"],
    ["i = ;", "expected a value before `;`"],
    ["{ i = 1;", "the code ends here, but a `{` is still open"],
  ])("%s", async (code, message) => expect((await findings(code))[0]).toMatchObject({ severity: "error", message }));
});

describe("the value stack", () => {
  it("gives 0 or 1 for logic used as a number", async () => {
    expect(await printed("a = 7; PrintInt((a && 9) + (0 || a));")).toBe("2");
  });

  it("leaves an unknown verb's argument as its result", async () => {
    expect(await printed("a = Nonsense(5); PrintInt(a);")).toBe("5");
  });

  it("assigns to a surplus argument, as the engine does", async () => {
    expect(await printed("a = 1; a = VectorX(b, '4 5 6'); PrintInt(a); PrintInt(b);")).toBe("1 4");
  });

  it("reads a missing argument as -1 or 0", async () => {
    expect(await printed("PrintInt(); PrintFlex();")).toBe("-1 0.000000");
  });
});

describe("arrays", () => {
  const symbols = "int a0=1 local; int a1=2 local; int other=3 local";

  it("are real where every index is known to fit", async () => {
    expect(await typeScript("for (i = 0; i < 2; i = i + 1) PrintInt(a0[i]);", symbols)).toContain(
      "a: number[] = [1, 2]",
    );
  });

  it("reach the neighbours otherwise", async () => {
    expect(await printed("n = 2; a0[n] = a0[n] + 1; PrintInt(other); PrintInt(a0[n - 1]);", symbols)).toBe("4 2");
  });

  it("warn at run time beyond the symbols", async () => {
    const { diagnostics } = await run({ "a.cog": cog("n = 50;\nPrintInt(a0[n]);", symbols) });
    expect(diagnostics).toMatchObject([
      { code: "run-time", line: 10, message: "a0[50] is outside the script's symbols" },
    ]);
  });
});

describe("types", () => {
  it("follow what a symbol is used as", async () => {
    const text = await typeScript(
      "who = GetLocalPlayerThing(); at = GetThingPos(who); SetThingPos(who, at);",
      "int who local",
    );
    expect(text).toContain("const who = this.engine.getLocalPlayerThing()");
    expect(text).toContain("const at = this.engine.getThingPos(who)");
  });

  it("check even where a script mixes them, or takes TypeScript's words", async () => {
    const code = `if (door == room) SetSectorLight(door, 1, 0); room = GetThingSector(room);
      if (state == 1) { Sleep(1); if (state == 2 || 1 == 2) constructor = __proto__ + engine; } state = 2; call sleep; return; sleep: ;`;
    expect(typeErrors({ "a.ts": await typeScript(code, "thing door; sector room; int state") })).toEqual([]);
  });

  it("are plain numbers on request", async () => {
    expect(await typeScript("a = a * 0.1 + 1; PrintInt(a);", "", { numbers: "plain" })).toContain(
      "this.a = this.a * 0.1 + 1;\n    this.printInt(Math.trunc(this.a));",
    );
  });
});

describe("cogs together", () => {
  const listener = `symbols\nmessage trigger\nmessage user0\nend\ncode\ntrigger: PrintInt(GetSourceRef()); global1 = GetParam(0); return;
    user0: Sleep(1); Print("late"); return;\nend`;

  it("share triggers and globals, and a sender does not wait for another cog", async () => {
    const sender = cog('SendTrigger(-1, 7, 2, 0, 0, 0); PrintInt(global1); SendMessage(1, user0); Print("early");');
    expect((await run({ "a.cog": sender, "b.cog": listener })).output).toBe("7\n2\nearly\nlate\n");
  });

  it("each get their own game", async () => {
    const { files } = await convert({ "a.cog": cog("PrintFlex(Tan(1));"), "b.cog": cog("PrintInt(1);") });
    expect([files["a.ts"], files["b.ts"]]).toEqual([
      expect.stringContaining("extends MotsCog"),
      expect.stringContaining("extends Cog"),
    ]);
  });
});

it("stops a loop that never waits, at its line", async () => {
  const { diagnostics } = await run({ "a.cog": cog("a = 1;\nwhile (a) a = 2;") });
  expect(diagnostics).toMatchObject([{ severity: "error", code: "runaway", line: 8 }]);
});

it("follows any tangle of gotos", async () => {
  type Item = { kind: "print" | "goto" | "label"; label: number } | { kind: "if" | "else" | "while"; body: Item[] };
  const leaf = fc.record({ kind: fc.constantFrom("print", "goto", "label"), label: fc.nat(3) });
  const { items } = fc.letrec((tie) => ({
    items: fc.array(
      fc.oneof(
        { maxDepth: 3 },
        { weight: 4, arbitrary: leaf },
        fc.record({ kind: fc.constantFrom("if", "else", "while"), body: tie("items") }),
      ),
      { maxLength: 7 },
    ),
  }));
  // The reference is a jump machine. Every test spends one unit of fuel, so that programs end.
  const check = async (program: Item[]) => {
    const steps: (() => number | undefined)[] = [];
    const addresses = new Map<number, number>();
    const output: number[] = [];
    let [fuel, prints] = [20, 0];
    const emit = (list: Item[]): string =>
      list
        .map((item) => {
          if ("body" in item) {
            const start = steps.length;
            const exit = { at: 0 };
            steps.push(() => ((--fuel > 0 && fuel % 3 !== 0) !== (item.kind === "else") ? undefined : exit.at));
            const body = emit(item.body);
            if (item.kind === "while") steps.push(() => start);
            exit.at = steps.length;
            return `${item.kind === "while" ? "while" : "if"} (fuel = fuel - 1, fuel > 0 && fuel % 3) ${item.kind === "else" ? "{} else" : ""} { ${body} }`;
          }
          if (item.kind === "goto") {
            steps.push(() => (--fuel > 0 ? (addresses.get(item.label) ?? steps.length) : undefined));
            return `fuel = fuel - 1; if (fuel > 0) goto l${item.label};`;
          }
          if (item.kind === "label" && !addresses.has(item.label))
            return addresses.set(item.label, steps.length) && `l${item.label}: ;`;
          const id = prints++;
          steps.push(() => void output.push(id));
          return `PrintInt(${id});`;
        })
        .join("\n");
    const body = emit(program);
    const missing = [0, 1, 2, 3].filter((label) => !addresses.has(label)).map((label) => `l${label}: ;`);
    for (let at = 0; at < steps.length;) at = steps[at]!() ?? at + 1;
    const code = `${body}\n${missing.join(" ")}`;
    expect(await printed(code, "int fuel=20 local")).toBe(output.join(" "));
    expect(await irProblems({ "a.cog": cog(code) })).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(items as fc.Arbitrary<Item[]>, check), { seed: 7, numRuns: 80 });
});

it("runs a label that has the name of a runtime function", async () => {
  const code = 'x = 6; if (x / y > 1) goto divide; Print("skipped"); divide: PrintInt(x / y);';
  expect(await typeScript(code, "flex x; flex y=2")).toMatch(/import .*\bdivide\b[^]*divide: \{/);
  expect(await printed(code, "flex x; flex y=2")).toBe("3");
});
