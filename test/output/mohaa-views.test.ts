import { expect, it } from "vitest";
import { convert } from "../../src/index.js";
import { compile } from "../../src/pipeline/compile.js";
import { executableOf } from "../../src/pipeline/run.js";
import { textRequest } from "../../src/pipeline/text-request.js";
import type { Launcher } from "../../src/simulate/launcher.js";
import { Session } from "../../src/simulate/session.js";
import { typeErrors } from "../support/type-check.js";

const VALUES = [
  ...["NIL", "NULL", "0", "1", "-3", "1.0", "0.0", "0.99995", "1.00005", "0.5", "49.99995", "50.0"],
  ...['""', '"1"', '"1.0"', '" 1"', '"one"', '"word"', '("1"[0])', "(1 2 3)", "$one", "$pair", "$gone", "level"],
  ...["($one::$pair::5)", "(waitthread array)", "(waitthread doomed)", "(thread late)"],
];

const HEALTHS = ["49.99995", "0", "50", "0.5", "7.0", '"7"'];

/** Each is tried with `X` as a parameter, a local, a field of `level` and a field of an entity. */
const USES: [script: string, typeScript: string][] = [
  ["print (X < 1) (X <= 1) (X > 0) (1 >= X) (X == 1) (X != 0) (X < 50) (typeof X) (X == NIL)", "X == 1"],
  ["X.n = 4\nprint X.n X.size (typeof X)\nX notify signal\nprint (X inheritsfrom Entity) X", 'X.notify("signal")'],
  ['print X[0] X[1] X[9] X.size X["key"] X["1"] X["size"]\nX[1] = "z"\nprint X[1] (typeof X)', 'X[1] = "z"'],
  ["print X[1].targetname X[2][1].targetname X[1].n\nX[1] notify signal\nX[3] = $one\nprint X[3].n X.size", "X[3].n"],
  ["print X.size X[1] X[2]\nX[1][level.key] = 7\nX[level.key] = 8\nprint X[1][level.key] X.size", "putIn(X,"],
  [
    'print X.size X[1] X[2] X[3]\nlocal.c = X\nprint (local.c == NIL) (local.c == "one")\nlocal.c[1] = "y"\nprint X[1]',
    "X[3]",
  ],
  ["print X.n X.n X.n\nlevel.kept = X::X\nlevel.same = X\nthread later X\nprint (level.same == NIL)", "X.n, X.n"],
  ["if (X.health < 50) print low\nif (X.health >= 1 && X.health != 50) print some\nprint X.health", "X.health < 50"],
];

const LABELS = `array:
local.a[1] = $one
local.a["key"] = 2
local.a["1"] = 3
end local.a
doomed:
local.e = spawn script_origin
local.e remove
end local.e
late:
wait 0.05
end 1
later local.it:
waitframe
print (typeof local.it) (typeof level.kept[1])
end`;

const PLACES = USES.flatMap(([use, typeScript], index) =>
  ["local.p", "local.v", `level.f${index}`, `self.g${index}`].map((place) => ({
    code: use.replaceAll("X", place),
    start: place === "local.p" ? "" : `${place} = local.p`,
    typeScript: typeScript.replaceAll("X", place.replace("local.", "")),
  })),
);

// The values come by way of a label, so that the mod gives no evidence against a type.
const SCRIPT = `main:
spawn script_model "targetname" "one"
spawn script_model "targetname" "pair"
spawn script_model "targetname" "pair"
level.key = "k"
for (local.i = 0; local.i < ${VALUES.length + HEALTHS.length * 2}; local.i++) {
  for (local.j = 0; local.j < ${PLACES.length}; local.j++) {
    local.value = waitthread value local.i
    $one waitthread ("try" + local.j) local.value
  }
}
end
value local.i:
${VALUES.map((value, index) => `if (local.i == ${index}) end ${value}`).join("\n")}
local.i -= ${VALUES.length}
if (local.i % 2) local.e = spawn script_model
else local.e = local createlistener
local.e.health = (${HEALTHS.join("::")})[local.i / 2 + 1]
end local.e
${PLACES.map(({ start, code }, index) => `try${index} local.p:\n${start}\n${code}\nwait 0.1\n${code}\nprintln\nend`).join("\n")}
${LABELS}`;

/** What it prints, and where among that it logs an error. */
async function behaviour(isPolished: boolean): Promise<string[]> {
  const request = textRequest({ "a.scr": SCRIPT }, {}, "convert", true);
  const [program] = await compile(request);
  let log = "";
  const executable = (await executableOf(isPolished ? program! : { ...program!, polished: undefined }, request))!;
  const heard = { print: (printed: string) => (log += printed), warn: () => (log += "!") };
  const { launch } = executable.launcher;
  const launcher: Launcher = {
    ...executable.launcher,
    launch: (context, ...rest) => launch(Object.assign(context, heard), ...rest),
  };
  new Session({ ...executable, launcher }, { ...request, until: 600, observe() {} }).run();
  expect(request.diagnostics.files()).toEqual([]);
  return log.split("\n");
}

it("a typed place behaves as an untyped one, whatever it holds", async () => {
  const [typed, untyped] = [await behaviour(true), await behaviour(false)];
  expect(untyped).toHaveLength((VALUES.length + HEALTHS.length * 2) * PLACES.length + 1);
  expect(untyped.join("")).toContain("!");
  expect(typed).toEqual(untyped);
  const { files } = await convert({ "a.scr": SCRIPT }, { format: false });
  const labels = files["a.ts"]!.split("export function* try").slice(1);
  PLACES.forEach(({ typeScript }, index) => expect(labels[index]).toContain(typeScript));
  expect(typeErrors(files)).toEqual([]);
});
