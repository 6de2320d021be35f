import { valuesOf } from "../../../levels/doom3/keys.js";
import { listOf } from "../../../levels/level.js";
import { finish } from "../../bridge.js";
import { harm } from "../damage.js";
import type { Body } from "./body.js";
import { Door } from "./doors.js";
import { fading, Light } from "./lights.js";
import { colourOf, Stock } from "./stock.js";
import { giveItem } from "./things.js";

type Response = (self: Stock, activator: Body | undefined) => void;

/** A class that does one thing when it is triggered, and keeps nothing. */
function responding(response: Response): typeof Stock {
  return class extends Stock {
    protected override respond(activator: Body | undefined): void {
      response(this, activator);
    }
  };
}

function toEachTarget(act: (target: Body, self: Stock) => void, isUsedUp = false): typeof Stock {
  return responding((self) => {
    for (const target of self.linked()) act(target, self);
    if (isUsedUp) self.removeLater();
  });
}

function setShaderParms(self: Stock): void {
  const targets = self.linked().filter((target) => target instanceof Stock);
  if (self.text("_color")) for (const target of targets) target.setColor(...listOf(colourOf(self)));
  for (const [key] of [...self.keys].filter(([name]) => /^shaderParm\d+$/i.test(name))) {
    const value = self.number(key);
    for (const target of targets) target.setShaderParm(Number(key.slice("shaderParm".length)), value);
    if (self.flag("toggle") && (value === 0 || value === 1)) self.keys.set(key, String(1 - value));
  }
}

function setKeys(target: Body, self: Stock): void {
  for (const [, key, value = ""] of valuesOf(self.keys, "keyval").map((pair) => /^([^;]+);(.*)$/.exec(pair) ?? [])) {
    if (key) target.keys.set(key, value);
    if (key) target.does("setKey", key, value);
  }
}

function teleportPlayer(self: Stock, activator: Body | undefined): void {
  const player = activator?.entity.kind === "player" ? activator : self.scene.player;
  if (self.flag("visualFx")) self.after(self.number("teleportDelay") + 0.25, () => player?.carryTo(self.entity));
  else player?.carryTo(self.entity);
}

function switchCamera(self: Stock): void {
  const { world, bridge } = self.scene;
  if (!self.flag("trigger")) return;
  finish(
    world.state.get("camera") === self.entity.name
      ? bridge.perform("resetCamera")
      : bridge.perform("setCamera", self.entity),
  );
}

function giveItems(self: Stock): void {
  const { scene } = self;
  for (const name of valuesOf(self.keys, "item")) {
    const definition = scene.definition(name);
    if (definition && scene.player) giveItem(scene.player, name, definition);
  }
}

/** `target_entity_fadein` and its kin. */
class ColourFade extends Stock {
  #fade: (() => boolean) | undefined;

  protected override respond(): void {
    const targets = this.linked().filter((target) => target instanceof Stock);
    const [from, to, seconds] = [targets[0]?.getColor(), this.getColor(), this.number("fadeTime")];
    if (!from) return;
    for (const target of targets) target.does("setColor", to);
    this.#fade = fading(this, from, to, seconds, (colour) => targets.forEach((target) => target.tint(colour)));
    this.scene.thinkers.add(this);
  }

  override think(): boolean {
    if (!this.#fade?.()) this.scene.thinkers.delete(this);
    return true;
  }
}

/** The world has numbers for goals, so an objective counts if its title ends in one. */
function toGoal(concept: string): typeof Stock {
  return responding((self) => {
    const number = Number(/\d+$/.exec(self.text("objectivetitle"))?.[0]);
    if (number > 0) finish(self.scene.bridge.perform(concept, number - 1));
  });
}

/** Of all that `target_setinfluence` does, only that the player cannot walk. */
class Influence extends Stock {
  #isOn = false;

  protected override respond(): void {
    this.#isOn = !(this.#isOn && this.flag("triggerActivate"));
    if (this.number("influenceLevel") > 0) this.scene.player?.does("setFrozen", this.#isOn);
  }
}

/** The classes that only act on others, by `spawnclass`. */
export const TARGET_CLASSES: Readonly<Record<string, typeof Stock>> = {
  idPlayerStart: responding(teleportPlayer),
  idCameraView: responding(switchCamera),
  idTeleporter: responding((self, activator) =>
    self.after(self.number("fxActionDelay"), () => activator?.carryTo(self.entity)),
  ),
  idItemRemover: responding((self, activator) => activator?.does("setInventory", self.text("remove"), 0)),
  idObjective: toGoal("showGoal"),
  idObjectiveComplete: toGoal("completeGoal"),
  idTarget_CallObjectFunction: toEachTarget(({ scripted, keys }, self) => {
    if (keys.get("scriptobject")) self.scene.game.callMethod(scripted, self.text("call"));
  }),
  idTarget_Damage: toEachTarget((target, self) => harm(target, self.text("def_damage", "damage_generic"), self)),
  idTarget_EndLevel: responding(({ scene }) => finish(scene.bridge.perform("endLevel"))),
  idTarget_FadeEntity: ColourFade,
  idTarget_Give: responding(giveItems),
  idTarget_LightFadeIn: toEachTarget(
    (light, self) => light instanceof Light && light.fadeInLight(self.number("fadeTime")),
  ),
  idTarget_LightFadeOut: toEachTarget(
    (light, self) => light instanceof Light && light.fadeOutLight(self.number("fadeTime")),
  ),
  idTarget_LockDoor: toEachTarget(
    (door, self) => door instanceof Door && door.lock(door.isLocked() ? 0 : self.number("locked", 1)),
  ),
  idTarget_Remove: toEachTarget((target) => target.removeLater(), true),
  idTarget_SessionCommand: responding((self) => {
    if (/^(?:disconnect|(?:dev)?map )/.test(self.text("command"))) finish(self.scene.bridge.perform("endLevel"));
  }),
  idTarget_SetInfluence: Influence,
  idTarget_SetKeyVal: toEachTarget(setKeys),
  idTarget_SetModel: toEachTarget((target, self) => target.does("setModel", self.text("newmodel"))),
  idTarget_SetShaderParm: responding(setShaderParms),
  idTarget_Show: toEachTarget(
    (target) => (target instanceof Stock ? target.show() : target.does("setVisible", true)),
    true,
  ),
  idTarget_Tip: responding((self) => finish(self.scene.bridge.perform("showText", self.text("text_tip")))),
};
