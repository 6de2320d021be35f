import { expect, it } from "vitest";
import { convert, type Files } from "../../src/index.js";
import * as cog from "../../src/runtime/cog/index.js";
import * as doom3 from "../../src/runtime/doom3/index.js";
import * as mohaa from "../../src/runtime/mohaa/index.js";
import * as unreal from "../../src/runtime/unreal/index.js";
import { Loader } from "../../src/simulate/loader.js";
import { Watchdog } from "../../src/simulate/watchdog.js";
import { simulate } from "../../src/testing/index.js";
import { workspace } from "../support/command-line.js";

type Exports = Readonly<Record<string, unknown>>;
type Play = (exports: Exports, print: (text: string) => void) => void;

/** Each counts in all the places that outlive a thread, and prints the counts now and after a second. */
const GAMES: [name: string, files: Files, runtime: object, play: Play][] = [
  [
    "count.cog",
    {
      "count.cog": `symbols\nmessage startup\nint n=0 local\nend\ncode\nstartup:\nn = n + 1; global0 = global0 + 1;
        PrintInt(n + global0); Sleep(1); PrintInt(n + global0); return;\nend`,
    },
    cog,
    ({ Count }, showText) => {
      const game = new cog.Game({ dialect: "jk", host: { showText } });
      game.add(Count as typeof cog.Cog);
      game.start();
    },
  ],
  [
    "count.script",
    {
      "count.script": `#include "other.script"\nvector v;
        void main() { n++; v_x++; sys.println(n + v_x); sys.wait(1); sys.println(n + v_x); }`,
      "other.script": "float n;",
    },
    doom3,
    (_, print) => new doom3.Game({ host: { print } }).call("main"),
  ],
  [
    "count.scr",
    {
      "count.scr": `if (!level.n) level.n = 0\nif (!game.n) game.n = 0\nlevel.n++\ngame.n++
        println (level.n + game.n)\nwait 1\nprintln (level.n + game.n)\nend`,
    },
    mohaa,
    ({ script }, print) => new mohaa.Game({ host: { print } }).start(script as mohaa.Script),
  ],
  [
    "Count.uc",
    {
      "Count.uc": `class Count extends Actor; var int N;
        function PostBeginPlay() { N++; default.N++; Log(N + default.N); SetTimer(1, false); }
        function Timer() { Log(N + default.N); }`,
    },
    unreal,
    ({ Count }, log) => new unreal.Game({ host: { log } }).spawn(Count as typeof unreal.ScriptObject),
  ],
];

it.each(GAMES)(
  "each new game of %s starts clean, whatever is simulated meanwhile",
  async (name, given, runtime, play) => {
    const { files } = await convert(given, { format: false });
    const entry = name.replace(/\w+$/, "ts");
    const modules = Object.entries(files).map(([path, text]) => ({ path, text, origins: [] }));
    const exports = new Loader(modules, runtime, new Watchdog()).load(entry);
    const printed: string[] = [];
    const restart = () => play(exports, (text) => printed.push(text.trim()));

    restart();
    const path = `${workspace(files).root}/${entry}`;
    const simulations = [await simulate(path), await simulate(path)];
    restart();
    for (let half = 0; half < 3; half++) simulations.forEach((simulation) => simulation.advance(0.5));
    restart();

    expect(printed).toEqual(["2", "2", "2"]);
    expect(simulations.map((simulation) => simulation.printed)).toEqual([
      ["2", "2"],
      ["2", "2"],
    ]);
  },
);
