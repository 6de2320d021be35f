import { sameName } from "../core/values.js";
import { vectorLength, vectorSub, type Vector } from "../core/vector.js";
import { isKindNamed, type ClassOf } from "./classes.js";
import { activeGame } from "./active-game.js";
import type { Rotator } from "./geometry.js";
import { fieldOf, innerStateOf } from "./inner-state.js";
import { disable, enable } from "./probes.js";
import { gotoState, popState, pushState } from "./state-code.js";
import { findState, isWithin } from "./states.js";

/** What every converted class descends from. It has the natives that concern the language, and the generic ones. */
export class ScriptObject {
  readonly Class: typeof ScriptObject = this.constructor as typeof ScriptObject;

  /** Sets the defaults that are not a field's initial value. The game calls it on each object that it makes. */
  defaultProperties(): void {}

  IsA(className: string): boolean {
    return isKindNamed(this.Class, className);
  }

  /** Without a state, it stays in the current one and goes to the label. */
  GotoState(state?: string, label?: string, forceEvents?: boolean, keepStack?: boolean): void {
    gotoState(this, state, label, forceEvents, keepStack);
  }

  PushState(state: string, label?: string): void {
    pushState(this, state, label);
  }

  PopState(all?: boolean): void {
    popState(this, all);
  }

  IsInState(state: string, testStack?: boolean): boolean {
    const { current, stack } = innerStateOf(this);
    return [current, ...(testStack ? stack : [])].some((activation) => isWithin(activation.state, state));
  }

  IsChildState(state: string, parent: string): boolean {
    return isWithin(findState(this.Class, state), parent);
  }

  GetStateName(): string {
    return innerStateOf(this).current.state?.name ?? "None";
  }

  Enable(event: string): void {
    enable(this, event);
  }

  Disable(event: string): void {
    disable(this, event);
  }

  Spawn<T extends ScriptObject>(
    kind: ClassOf<T> | null,
    owner?: ScriptObject | null,
    tag?: string,
    location: Vector | undefined = fieldOf(this, "Location"),
    rotation: Rotator | undefined = fieldOf(this, "Rotation"),
    template?: ScriptObject | null,
    ignoresCollision?: boolean,
  ): T | null {
    const instigator = fieldOf<ScriptObject | null>(this, "Instigator");
    return kind && activeGame().spawn(kind, { owner, tag, location, rotation, template, instigator, ignoresCollision });
  }

  /** UE3 passes an interface where the earlier generations pass a tag. */
  *AllActors<T extends ScriptObject>(
    kind: ClassOf<T> | null,
    filter?: string | typeof ScriptObject | null,
  ): Iterable<T> {
    for (const actor of kind ? activeGame().actorsOf(kind) : []) {
      if (!filter || filter === "None") yield actor;
      else if (typeof filter === "string" ? sameName(fieldOf(actor, "Tag") ?? "", filter) : actor.IsA(filter.name))
        yield actor;
    }
  }

  *DynamicActors<T extends ScriptObject>(
    kind: ClassOf<T> | null,
    filter?: string | typeof ScriptObject | null,
  ): Iterable<T> {
    for (const actor of this.AllActors(kind, filter)) if (!fieldOf(actor, "bStatic")) yield actor;
  }

  *ChildActors<T extends ScriptObject>(kind: ClassOf<T> | null): Iterable<T> {
    for (const actor of this.AllActors(kind)) {
      const owners = new Set<ScriptObject | null | undefined>([fieldOf(actor, "Owner")]);
      for (const owner of owners) if (owner) owners.add(fieldOf(owner, "Owner"));
      if (owners.has(this)) yield actor;
    }
  }

  *RadiusActors<T extends ScriptObject>(
    kind: ClassOf<T> | null,
    radius: number,
    centre: Vector | undefined = fieldOf(this, "Location"),
  ): Iterable<T> {
    for (const actor of this.AllActors(kind)) {
      const location = fieldOf<Vector>(actor, "Location");
      if (
        location &&
        centre &&
        vectorLength(vectorSub(location, centre)) < radius + (fieldOf<number>(actor, "CollisionRadius") ?? 0)
      )
        yield actor;
    }
  }
}
