import { describe, expect, it } from "vitest";
import { reviewer } from "./support.js";

const review = reviewer("doom3");

describe("an annotation", () => {
  it("is left out where inference gives it", async () => {
    const code = "float now = sys.getTime(); vector up = '0 0 1'; entity it = $door; it.setOrigin(up * (now + RATE));";
    const { text } = await review(code, "#define RATE 4");
    for (const line of ["const RATE = 4", "const now = sys", "const up = vec", "const it = entity"])
      expect(text).toContain(line);
  });

  it("is left out for an event's entity, a thread's number and a number written as `true`", async () => {
    const code =
      'entity e = sys.getEntity( "a" ); float t = thread idle(); e = sys.getEntity( "b" ); t = thread idle(); on = 0;';
    const { text } = await review(code, "float on = true; void idle() {}");
    expect(text).not.toMatch(/let \w+:/);
  });

  it("stays where a literal type would be refused", async () => {
    const { text, printed } = await review(
      'if (MODE == 2) sys.println("two"); else sys.println("other");',
      "#define MODE 1",
    );
    expect(text).toContain("const MODE: number = 1");
    expect(printed).toBe("other");
  });

  it("stays where inference would go round a loop", async () => {
    const { text } = await review("entity at, next; at = $first; while (at) { next = at.getTarget(0); at = next; }");
    expect(text).toContain("const next: Entity | null =");
  });
});

describe("the comments above a function", () => {
  it("are no JSDoc where they are code", async () => {
    const { text } = await review(
      "",
      "void first() {}\n/*\nvoid old() {\n\tsys.wait( 1 );\n}\n*/\n\n// Opens the door.\nvoid open() {}\n// sys.wait( 2 );\nvoid shut() {}",
    );
    expect(text).toContain("// }\n\n/** Opens the door. */\nexport function open");
    expect(text).toContain("// sys.wait( 2 );\n\nexport function shut");
  });

  it("do not repeat its name", async () => {
    const { text } = await review("", "void first() {}\n/*\n=====\nopen\n=====\n*/\nvoid open() {}");
    expect(text).not.toContain("/**");
  });
});

it("a template keeps the script's text as text", async () => {
  const { text, printed } = await review('float n = 2; sys.println("`${" + n + "}\\\\`\\"");');
  expect(text).toContain("`\\`\\${${");
  expect(printed).toBe('`${2}\\`"');
});
