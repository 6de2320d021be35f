import type { Intrinsic, Operation } from "../../ir/intrinsics.js";

/** How the runtime supplies a native. The others are methods that call the host. */
export type NativeTraits = Omit<Intrinsic, "parameters" | "result"> & {
  /** The most parameters that the runtime's version takes. A game that declares more gets the host's. */
  readonly arity: number;
};

function table(list: string, traits: Omit<NativeTraits, "name" | "arity">): [string, NativeTraits][] {
  return list
    .trim()
    .split(/\s+/)
    .map((entry) => {
      const [, declared = "", name = declared, arity] = /^(\w+)(?:=(\w+))?\/(\d+)$/.exec(entry) ?? [];
      return [declared.toLowerCase(), { ...traits, name, arity: Number(arity) }];
    });
}

// Each entry is `Name/arity`, or `Name=RuntimeName/arity`.
const PURE = `
  Min/2 Max/2 Clamp/3 Abs/1 Sin/1 Asin/1 Cos/1 Acos/1 Tan/1 Atan/2 Atan2=Atan/2 Exp/1 Loge/1 Sqrt/1 Square/1 FMin/2 FMax/2
  FClamp/3 Lerp/4 Smerp/3 Ceil/1 FCeil=Ceil/1 FFloor/1 Round/1 ToHex/1 FInterpTo/4 FInterpConstantTo/4 FPctByRange/3
  VSize/1 VSize2D/1 VSizeSq/1 VSizeSq2D/1 Normal/1 Normal2D/1 MirrorVectorByNormal/2 VLerp/3 ProjectOnTo/2 IsZero/1
  ClampLength/2 VInterpTo/4 OrthoRotation/3 Normalize/1 NormalizeRotAxis/1 MakeRotator=rot/3 RLerp/4 RSize/1 RDiff/2
  QuatProduct/2 QuatInvert/1 QuatDot/2 QuatRotateVector/2 QuatFromAxisAndAngle/2 QuatFromRotator/1 QuatToRotator/1
  QuatFindBetween/2 InterpCurveEval/2 MakeColor/4 MakeLinearColor/4 vect2d/2
  Len/1 InStr/5 Mid/3 Left/2 Right/2 Caps/1 Locs/1 Chr/1 Asc/1 StrCmp/4 Repl/4 Eval/3 SplitString/3 GetItemName/1
  GetRightMost/1 ClassIsChildOf/2 GetEnum/2 PathName/1`;
const EFFECTFUL = `
  Rand/1 FRand/0 RandRange/2 VRand/0 RotRand/1 GetAxes/4 GetUnAxes/4 Invert/3 Divide/4 Split/3 ReplaceText/3 EatStr/3
  ParseStringIntoArray/4 JoinArray/4 Warn/1 WarnInternal=Warn/1 DynamicLoadObject/3 FindObject=DynamicLoadObject/2`;

/** Object's natives that the runtime implements, by name in lower case. */
export const OBJECT_NATIVES: ReadonlyMap<string, NativeTraits> = new Map([
  ...table(PURE, { access: "import", effect: "pure" }),
  ...table(EFFECTFUL, { access: "import", effect: "writes" }),
  ...table("Log/2 LogInternal=Log/2", { access: "import", effect: "writes", operation: "print" }),
  ...table("IsA/1 IsInState/2 IsChildState/2 GetStateName/0", { access: "receiver", effect: "reads" }),
  ...table("Enable/1 Disable/1 PushState/2 PopState/1", { access: "receiver", effect: "writes" }),
  ...table("GotoState/4", { access: "receiver", effect: "writes", operation: "gotoState" }),
]);

/** UE3 gave two names of Object other meanings. */
export const UE3_OBJECT_NATIVES: ReadonlyMap<string, NativeTraits> = new Map([
  ...OBJECT_NATIVES,
  ...table("Lerp=FLerp/3 Split=TextFrom/3", { access: "import", effect: "pure" }),
]);

/** Actor's natives whose result is of the class that they are given. The runtime's base class has them, as generics. */
export const ACTOR_NATIVES: ReadonlyMap<string, NativeTraits> = new Map(
  table("Spawn/7 AllActors/3 DynamicActors/3 ChildActors/2 RadiusActors/4", {
    access: "receiver",
    effect: "writes",
    host: true,
  }),
);

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  ["actor.sleep", "wait"],
  ["actor.settimer", "setTimer"],
  ["actor.cleartimer", "setTimer"],
]);

/** The world's natives that run scripts before they return, and so may change the caller's state. */
export const REENTRANT_NATIVES: ReadonlySet<string> = new Set(
  "GotoState PushState PopState Spawn Destroy SetLocation Move MoveSmooth SetCollision SetBase ConsoleCommand".split(
    " ",
  ),
);

/** What the runtime's base class has, and what JavaScript's objects and classes have. */
export const RESERVED_MEMBERS: ReadonlySet<string> = new Set([
  ...[...OBJECT_NATIVES.values(), ...ACTOR_NATIVES.values()].flatMap(({ access, name }) =>
    access === "receiver" ? name : [],
  ),
  ..."Class defaultProperties constructor prototype __proto__ toString valueOf hasOwnProperty then".split(" "),
  ..."name length caller arguments call apply bind".split(" "),
]);

/** The events that the engine knows by name, in lower case. */
export const PROBES: ReadonlySet<string> = new Set(
  `destroyed gainedchild lostchild trigger untrigger timer hitwall falling landed zonechange touch untouch bump beginstate
  endstate basechange attach detach actorentered actorleaving animend endedrotation interpolateend encroachingon
  encroachedby tick playertick seeplayer enemynotvisible hearnoise updateeyeheight seemonster specialhandling
  botdesireability notifybump notifyhitwall notifylanded`.split(/\s+/),
);
