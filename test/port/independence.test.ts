import { expect, it } from "vitest";
import { convert, type Files, type Language } from "../../src/index.js";

const cog = (code: string) => `symbols\nmessage startup\nmessage trigger\nend\ncode\n${code}\nend\n`;
const GAME = {
  "Engine/Lamp.uc": 'class Lamp extends Actor; function PostBeginPlay() { Log("stock"); }',
  "Engine/Gadget.uc": "class Gadget extends Actor;",
  "Toys/Toy.uc": 'class Toy extends Lamp; function Tick(float delta) { Log("toy"); }',
  "Toys/Ball.uc": "class Ball extends Actor;",
};
const MINE = { "Mod/Mine.uc": 'class Mine extends Toy; function BeginPlay() { Log("mine"); }' };

const CASES: [what: string, to: Language, own: Files, others: Files, base?: Files][] = [
  ["a class of the engine", "doom3", MINE, { "Engine/Gadget.uc": GAME["Engine/Gadget.uc"] }, GAME],
  ["an ancestor in the engine", "doom3", MINE, { "Engine/Lamp.uc": GAME["Engine/Lamp.uc"] }, GAME],
  ["a neighbour of its parent", "mohaa", MINE, { "Toys/Ball.uc": GAME["Toys/Ball.uc"] }, GAME],
  [
    "a cog that hears triggers",
    "doom3",
    { "a.cog": cog("startup: SendTrigger(-1, 7, 0, 0, 0, 0); trigger: PrintFlex(Rand()); return;") },
    { "b.cog": cog("startup: trigger: PrintFlex(Rand()); return;") },
  ],
  [
    "a map that uses the same label and variable otherwise",
    "doom3",
    {
      "maps/a.scr": "level.n = 3\nthread global/lib.scr::show 1",
      "global/lib.scr": "show local.x: println local.x level.n",
    },
    { "maps/b.scr": 'level.n = "text"\nthread global/lib.scr::show (1 2 3)' },
  ],
  [
    "a map with the same names",
    "mohaa",
    { "a.script": "float n; void main() { n = sys.random(3); sys.println(n); }" },
    { "b.script": 'string n; void main() { n = "x"; sys.println(n); }' },
  ],
];

it.each(CASES)("a port is the same when %s is named with it", async (_, to, own, others, base) => {
  const options = { to, bases: base && [base] };
  const [alone, together] = [await convert(own, options), await convert({ ...others, ...own }, options)];
  const [[path, text]] = Object.entries(alone.files) as [[string, string]];
  expect(Object.values(alone.files).join("")).toMatch(/println/);
  expect(together.files[path]).toBe(text);
});

it("a port takes along a parent that is named with it", async () => {
  const { files } = await convert({ ...MINE, "Toys/Toy.uc": GAME["Toys/Toy.uc"] }, { to: "doom3", bases: [GAME] });
  expect(files["xscript/toy.script"]).toContain('"toy');
});
