import type { Dialect } from "../../src/engines/unreal/dialects.js";
import type { EventName } from "../../src/port/concept-table.js";

/** How a relay actor hears of one event of another actor, its `Subject`. */
export interface Watch {
  /** The relay's state for it, and that state's code. */
  readonly state: string;
  readonly code: string;
  readonly caveat?: string;
  /** What the level has to supply, after the name of the actor. */
  readonly advice?: string;
}

function method(head: string, ...lines: string[]): string {
  return [`function ${head}`, "{", ...lines.map((line) => line && `\t${line}`), "}"].join("\n");
}

function state(name: string, ...methods: string[]): Pick<Watch, "state" | "code"> {
  return { state: name, code: methods.join("\n\n") };
}

const DAMAGE_PARAMETERS: Readonly<Record<Dialect, string>> = {
  ue1: "Pawn EventInstigator, vector HitLocation, vector Momentum, name DamageType",
  ue2: "Pawn EventInstigator, vector HitLocation, vector Momentum, class<DamageType> DamageType",
  ue3: "Controller EventInstigator, vector HitLocation, vector Momentum, class<DamageType> DamageType, optional TraceHitInfo HitInfo, optional Actor DamageCauser",
};

const ROUND_IT = "is sensed by a cylinder a little larger than its own, so give it a collision size that fits it";

/** Each frame, compares which pawns are in the zone with which were. */
function zoneWatch(name: string, onEntry: string[], onExit: string[]): Watch {
  const body = [
    ...["local Pawn P;", "local int I;", ""],
    "for (I = 0; I < ArrayCount(Inside); I++)",
    "{",
    "\tP = Inside[I];",
    "\tif (P != None && !PortedScript(Owner).IsWithin(P, Subject))",
    ...["\t{", "\t\tInside[I] = None;", ...onExit.map((line) => `\t\t${line}`), "\t}"],
    "}",
    "foreach AllActors(class'Pawn', P)",
    "{",
    "\tif (PortedScript(Owner).IsWithin(P, Subject) && SlotOf(P) < 0 && SlotOf(None) >= 0)",
    ...["\t{", "\t\tInside[SlotOf(None)] = P;", ...onEntry.map((line) => `\t\t${line}`), "\t}"],
    "}",
  ];
  return {
    ...state(name, method("Tick(float DeltaTime)", ...body)),
    caveat: "only pawns are noticed, and one that starts inside counts as entering",
    advice: "must be a volume, a zone or a PortedArea",
  };
}

export function watchesOf(dialect: Dialect): Partial<Record<EventName, Watch>> {
  const isUe3 = dialect === "ue3";
  const begin = (...lines: string[]): string => method(`BeginState(${isUe3 ? "name Previous" : ""})`, ...lines);
  const tick = (...lines: string[]): string => method("Tick(float DeltaTime)", ...lines);
  const trigger = (...lines: string[]): string => method("Trigger(Actor Other, Pawn EventInstigator)", ...lines);
  const touchHead = `Touch(Actor Other${isUe3 ? ", PrimitiveComponent OtherComp, vector HitLocation, vector HitNormal" : ""})`;
  const touch: Watch = {
    ...state(
      "Touched",
      begin("Surround();"),
      method(touchHead, "if (Other != Subject && Info(Other) == None)", "\tTell(Other, 0);"),
    ),
    caveat: "it is sensed by a cylinder round the actor",
    advice: ROUND_IT,
  };
  const signal: Watch = {
    ...state(
      "Signalled",
      begin("if (Subject.Event == '')", "\tSubject.Event = Name;", "Tag = Subject.Event;"),
      trigger("if (Other == Subject)", "\tTell(EventInstigator, 0);"),
    ),
  };
  const remember = ["if (Pawn(Subject) != None)", "\tLastHealth = Pawn(Subject).Health;"];
  const healthWatch = (test: string): string =>
    tick(
      ...["local int Before;", "", "if (Pawn(Subject) == None)", "\treturn;", "Before = LastHealth;"],
      ...["LastHealth = Pawn(Subject).Health;", `if (${test})`, "\tTell(None, Before - LastHealth);"],
    );
  const hit = method(
    `TakeDamage(int Damage, ${DAMAGE_PARAMETERS[dialect]})`,
    `Tell(EventInstigator${isUe3 ? ".Pawn" : ""}, Damage);`,
  );
  const sensing = ["else", "{", "\tSurround();", "\tbProjTarget = true;", "}"];
  const damaged: Watch = {
    ...state("Damaged", begin(...remember, ...sensing), healthWatch("LastHealth < Before"), hit),
    caveat: "a pawn's attacker is not known, and a cylinder round any other actor takes the damage in its place",
  };
  const common = {
    damaged,
    touch,
    cross: touch,
    use: { ...touch, caveat: "it runs when something touches a cylinder round the actor" },
    enter: zoneWatch("Entered", ["Tell(P, 0);"], []),
    exit: zoneWatch("Vacated", [], ["Tell(P, 0);"]),
    removed: {
      ...state(
        "Removed",
        tick("if (Subject != None && !Subject.bDeleteMe)", "\treturn;", "Tell(None, 0);", "Destroy();"),
      ),
      caveat: "it runs just after the actor has gone",
    },
  };
  const death = state("Killed", begin(...remember), healthWatch("LastHealth <= 0 && Before > 0"));
  if (isUe3) return { ...common, killed: { ...death, caveat: "only a pawn can die, and its killer is not known" } };

  const blocked: Watch = {
    ...state("Blocked", begin("PortedMover(Subject).BlockListener = self;"), trigger("Tell(EventInstigator, 0);")),
    caveat: "only a pawn blocks it, and one script hears of that",
  };
  const use = state("Used", begin("Surround();"), method("UsedBy(Pawn User)", "Tell(User, 0);"));
  return {
    ...common,
    ...(dialect === "ue2" && { use: { ...touch, ...use }, blocked }),
    trigger: {
      ...state("Triggered", begin("Tag = Subject.Tag;"), trigger("Tell(EventInstigator, 0);")),
      advice: "needs a Tag of its own",
    },
    killed: signal,
    taken: signal,
    arrived: { ...signal, caveat: "a mover that moves by itself tells only of having opened" },
  };
}

/** The class of the relays, with these states. */
export function relayClass(watches: readonly Watch[], dialect: Dialect): string {
  const states = [...new Map(watches.map(({ state: name, code }) => [name, code]))];
  const uses = (word: string): boolean => states.some(([, code]) => code.includes(word));
  const size =
    dialect === "ue3"
      ? [
          "local float Radius, Height;",
          "",
          "Subject.GetBoundingCylinder(Radius, Height);",
          "SetCollisionSize(Radius + 16, Height + 16);",
        ]
      : ["SetCollisionSize(Subject.CollisionRadius + 16, Subject.CollisionHeight + 16);"];
  const slotOf = [
    "local int I;",
    "",
    "for (I = 0; I < ArrayCount(Inside); I++)",
    "\tif (Inside[I] == P)",
    "\t\treturn I;",
    "return -1;",
  ];
  const cylinder = [
    "Begin Object Class=CylinderComponent Name=Cylinder",
    "\tCollideActors=true",
    "End Object",
    "CollisionComponent=Cylinder",
    "Components.Add(Cylinder)",
  ];
  const defaults = ["bGameRelevant=True", ...(dialect === "ue3" && uses("Surround") ? cylinder : [])];
  return [
    "// Tells a script of one kind of event that happens to another actor.\nclass PortedRelay extends Info;",
    [
      "var Actor Subject;\nvar int Number;",
      ...(uses("Inside") ? ["var Pawn Inside[32];"] : []),
      ...(uses("LastHealth") ? ["var int LastHealth;"] : []),
    ].join("\n"),
    method(
      "Follow(Actor A, name Kind, int N)",
      "Subject = A;",
      "Number = N;",
      "InitialState = Kind;",
      "GotoState(Kind);",
    ),
    method("Tell(Actor Other, float Amount)", "PortedScript(Owner).Notify(Number, Other, Amount);"),
    ...(uses("Surround") ? [method("Surround()", ...size, "SetCollision(true, false);", "SetBase(Subject);")] : []),
    ...(uses("SlotOf") ? [method("int SlotOf(Pawn P)", ...slotOf)] : []),
    ...states.map(([name, code]) => `state ${name}\n{\n${code.replace(/^(?=.)/gm, "\t")}\n}`),
    ["defaultproperties", "{", ...defaults.map((line) => `\t${line}`), "}"].join("\n"),
  ].join("\n\n");
}
