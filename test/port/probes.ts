import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { readText } from "../support/suites.js";
import { neutralScript, runPorted } from "./target-suite.js";

// Each probe does a concept to the entity `e`, which stands at `home`, and tests what came of that.

const MOVE = "setMoveTime(e, 0.2)";
const PROBES: Record<string, [act: string, test: string]> = {
  isPlayer: ["", "isPlayer(e) == (e == player())"],
  setPosition: ["setPosition(e, home + vec(1, 2, 0))", "isOver(e, home + vec(1, 2, 0))"],
  setAngles: ["setAngles(e, vec(0, 90, 0)); wait(0.1)", "forward(e).y > 0.99 && right(e).x > 0.99"],
  face: ["face(e, vec(0, -1, 0)); wait(0.1)", "abs(sin(angles(e).y) + 1) < 0.01"],
  teleport: ["teleport(e, hidden); wait(0.1)", "isOver(e, position(hidden))"],
  setVelocity: ["setVelocity(e, vec(0, 6, 3)); wait(0.1)", "position(e).y > home.y + 0.3 && velocity(e).y > 3"],
  addVelocity: ["addVelocity(e, vec(0, 6, 3)); wait(0.1)", "position(e).y > home.y + 0.3"],
  stop: ["setVelocity(e, vec(0, 6, 0)); stop(e); wait(0.2)", "isOver(e, home) && !isMoving(e)"],
  setSpin: ["setSpin(e, vec(0, 450, 0)); wait(0.2)", "forward(e).y > 0.9"],
  moveTo: [`${MOVE}; moveTo(e, home + vec(0, 2, 0)); waitForMove(e)`, "isOver(e, home + vec(0, 2, 0))"],
  moveBy: ["setMoveSpeed(e, 10); moveBy(e, vec(0, 2, 0)); wait(0.3)", "isOver(e, home + vec(0, 2, 0))"],
  isMoving: [`${MOVE}; moveBy(e, vec(0, 2, 0)); wait(0.1)`, "isMoving(e)"],
  rotateBy: [`${MOVE}; rotateBy(e, vec(0, 90, 0)); wait(0.35)`, "forward(e).y > 0.98"],
  rotateTo: [`${MOVE}; rotateTo(e, vec(0, -90, 0)); wait(0.35)`, "forward(e).y < -0.98"],
  moveThroughFrames: [
    "moveThroughFrames(e, 1, 10); wait(0.35)",
    "isOver(e, home + vec(0, 2, 0)) && currentFrame(e) == 1",
  ],
  attach: [
    "attach(e, lift); setMoveTime(lift, 0.2); moveBy(lift, vec(0, 2, 0)); wait(0.3); detach(e)",
    "isOver(e, home + vec(0, 2, 0))",
  ],
  setVisible: ["setVisible(e, false); let was = isVisible(e); setVisible(e, true)", "!was && isVisible(e)"],
  setSolid: ["setSolid(e, false); let was = isSolid(e); setSolid(e, true)", "!was && isSolid(e)"],
  trigger: ["setVisible(e, true); trigger(e, player()); wait(0.1)", "exists(e) && isVisible(e)"],
  setNumberKey: [`setNumberKey(e, "userdata", 7)`, `numberKey(e, "userdata") == 7`],
  setLight: ["setLight(e, 0.5)", "abs(light(e) - 0.5) < 0.01"],
  fadeLight: ["setLight(e, 1); fadeLight(e, 0, 0.2); wait(0.35)", "light(e) < 0.01"],
  setColor: ["setColor(e, vec(1, 0.5, 0))", "color(e).y == 0.5"],
  setMaterialFrame: ["setMaterialFrame(e, 1)", "materialFrame(e) == 1"],
  setOpen: ["setOpen(e, true); wait(0.2)", "isOpen(e)"],
  setLocked: ["setLocked(e, true)", "isLocked(e)"],
  spawnAt: [`let made = spawnAt("crate", e); let there = isOver(made, home); remove(made)`, "there"],
  fire: [`face(e, vec(0, 1, 0)); wait(0.1); let shot = fire(e, "bolt"); wait(0.1)`, "position(shot).y > home.y + 1"],
  canSee: ["", "canSee(e, probe)"],
  setTeam: ["setTeam(e, 2)", "team(e) == 2"],
  setInventory: [`setInventory(e, "bin5", 3)`, `inventory(e, "bin5") == 3`],
  damage: ["let before = health(e); damage(e, 20, none); wait(0.1)", "health(e) == before - 20"],
  heal: ["setHealth(e, 50); wait(0.1); heal(e, 10); wait(0.1)", "health(e) == 60"],
  setVulnerable: [
    "let before = health(e); setVulnerable(e, false); damage(e, 20, none); setVulnerable(e, true)",
    "health(e) == before",
  ],
  kill: ["let was = isAlive(e); kill(e); wait(0.2)", "was && !isAlive(e)"],
  remove: ["let was = exists(e); remove(e); wait(0.1)", "was && !exists(e)"],
  removeAfter: ["removeAfter(e, 0.2); wait(0.1); let was = exists(e); wait(0.2)", "was && !exists(e)"],
};

/** A script that prints the name of each probe and whether it holds, and its world. Each probe has its own entity. */
function probing(subject: string, names: readonly string[]) {
  const place = (index: number, y = 20) => `${6 * index - 100}, ${y}, 0`;
  const entityFor = (index: number) =>
    subject === "player"
      ? "player()"
      : subject === "spawned"
        ? `spawn("crate", vec(${place(index)}), vec(0, 0, 0))`
        : `findEntity("e${index}")`;
  const probes = names.map((name, index) => {
    const [act, test] = PROBES[name]!;
    const settling = subject === "player" ? "wait(0.3);" : "";
    return `try_${name}() { let e = ${entityFor(index)}; ${settling} let home = position(e); ${act && `${act};`}
      if (${test}) print("${name} holds"); else print("${name} fails"); }`;
  });
  const placed = names.map((name, index) => {
    const frames = name === "moveThroughFrames" ? `, frames: [[${place(index)}], [${place(index, 22)}]]` : "";
    return `  e${index}: { kind: ${subject}, position: [${place(index)}]${frames} }\n`;
  });
  return {
    rules: `isOver(e: entity, place: vector): bool { return abs(position(e).x - place.x) + abs(position(e).y - place.y) < 0.15; }
      ${probes.join("\n")}
      main() { wait(0.3); ${names.map((name) => `try_${name}();`).join(" ")} }`,
    world: `version: 1\nuntil: ${subject === "player" ? 16 : 7}\nentities:
  hidden: { kind: marker, position: [0, -10, 0] }
  lift: { kind: mover, position: [0, -30, 0] }
  probe: { kind: marker, position: [60, 10, 0] }
${subject === "player" || subject === "spawned" ? "" : placed.join("")}`,
  };
}

/** Each `KIND.out` is what the engine printed for the probes that the target claims for that kind of entity. */
export function probeSuite(language: Language) {
  const folder = `test/cases/${language}/methods/probes`;
  it.each(readdirSync(folder))("each method does what it did in the engine, as in %s", async (file) => {
    const recorded = readText(`${folder}/${file}`).trim().split("\n");
    const names = recorded.map((line) => line.split(" ")[0]!);
    const { rules, world } = probing(file.replace(".out", ""), names);
    const { printed } = await runPorted(neutralScript(rules).script, language, undefined, world);
    expect(printed).toEqual(recorded);
    expect(recorded.filter((line) => !line.endsWith(" holds"))).toEqual([]);
  });
}
