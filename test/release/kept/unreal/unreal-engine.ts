// Declarations of the engine's classes. What they do is up to the host; `--base` converts the real ones.

import {
  callIterator,
  callLatent,
  callNative,
  defineState,
  describe,
  f32,
  filled,
  type Items,
  type Ref,
  rot,
  type Rotator,
  sameName,
  ScriptObject,
  type Task,
  type Vector,
  ZERO,
} from "xscript/runtime/unreal";

export interface Plane {
  X: number;
  Y: number;
  Z: number;
  W: number;
}

export function newPlane(): Plane {
  return { X: 0, Y: 0, Z: 0, W: 0 };
}

export const ESheerAxis = {
  SHEER_None: 0,
  SHEER_XY: 1,
  SHEER_XZ: 2,
  SHEER_YX: 3,
  SHEER_YZ: 4,
  SHEER_ZX: 5,
  SHEER_ZY: 6,
};
export type ESheerAxis = number;

export interface Scale {
  Scale: Vector;
  SheerRate: number;
  SheerAxis: ESheerAxis;
}

export function newScale(): Scale {
  return { Scale: ZERO, SheerRate: 0, SheerAxis: 0 };
}

export interface Color {
  R: number;
  G: number;
  B: number;
  A: number;
}

export function newColor(): Color {
  return { R: 0, G: 0, B: 0, A: 0 };
}

export const RF_Transactional: number = 0x1;
export const RF_Public: number = 0x4;
export const RF_Transient: number = 0x4000;
export const RF_NotForClient: number = 0x100000;
export const RF_NotForServer: number = 0x200000;
export const RF_NotForEdit: number = 0x400000;
export const MaxInt: number = 0x7fffffff;
export const Pi: number = f32(3.141592653589793);

export class UObject extends ScriptObject {
  declare readonly Class: typeof UObject;
  Outer: UObject | null = null;
  ObjectFlags = 0;
  Name = "None";

  static operatorEqualEqual_UObject_UObject(A: UObject | null, B: UObject | null): boolean {
    return callNative(this, "Object.operatorEqualEqual_UObject_UObject", [A, B], false);
  }

  static operatorNotEqual_UObject_UObject(A: UObject | null, B: UObject | null): boolean {
    return callNative(this, "Object.operatorNotEqual_UObject_UObject", [A, B], false);
  }

  static Localize(SectionName: string, KeyName: string, PackageName: string): string {
    return callNative(this, "Object.Localize", [SectionName, KeyName, PackageName], "");
  }

  GetPropertyText(PropName: string): string {
    return callNative(this, "Object.GetPropertyText", [PropName], "");
  }

  SetPropertyText(PropName: string, PropValue: string): boolean {
    return callNative(this, "Object.SetPropertyText", [PropName, PropValue], false);
  }

  SaveConfig(): void {
    callNative(this, "Object.SaveConfig", []);
  }

  ClearConfig(PropName?: string): void {
    callNative(this, "Object.ClearConfig", [PropName]);
  }

  static StaticSaveConfig(): void {
    callNative(this, "Object.StaticSaveConfig", []);
  }

  static ResetConfig(PropName?: string): void {
    callNative(this, "Object.ResetConfig", [PropName]);
  }

  static StaticClearConfig(PropName?: string): void {
    callNative(this, "Object.StaticClearConfig", [PropName]);
  }

  BeginState(): void {}

  EndState(): void {}

  static SetUTracing(bNewUTracing: boolean): void {
    callNative(this, "Object.SetUTracing", [bNewUTracing]);
  }

  static IsUTracing(): boolean {
    return callNative(this, "Object.IsUTracing", [], false);
  }

  static {
    describe(this, { name: "Object", package: "Core", dialect: "ue1" });
  }
}

export const EPhysics = {
  PHYS_None: 0,
  PHYS_Walking: 1,
  PHYS_Falling: 2,
  PHYS_Swimming: 3,
  PHYS_Flying: 4,
  PHYS_Rotating: 5,
  PHYS_Projectile: 6,
  PHYS_Rolling: 7,
  PHYS_Interpolating: 8,
  PHYS_MovingBrush: 9,
  PHYS_Spider: 10,
  PHYS_Trailer: 11,
};
export type EPhysics = number;

export const ENetRole = {
  ROLE_None: 0,
  ROLE_DumbProxy: 1,
  ROLE_SimulatedProxy: 2,
  ROLE_AutonomousProxy: 3,
  ROLE_Authority: 4,
};
export type ENetRole = number;

export const EDrawType = {
  DT_None: 0,
  DT_Sprite: 1,
  DT_Mesh: 2,
  DT_Brush: 3,
  DT_RopeSprite: 4,
  DT_VerticalSprite: 5,
  DT_Terraform: 6,
  DT_SpriteAnimOnce: 7,
};
export type EDrawType = number;

export const ERenderStyle = {
  STY_None: 0,
  STY_Normal: 1,
  STY_Masked: 2,
  STY_Translucent: 3,
  STY_Modulated: 4,
};
export type ERenderStyle = number;

export const ESoundSlot = {
  SLOT_None: 0,
  SLOT_Misc: 1,
  SLOT_Pain: 2,
  SLOT_Interact: 3,
  SLOT_Ambient: 4,
  SLOT_Talk: 5,
  SLOT_Interface: 6,
};
export type ESoundSlot = number;

export const ELightType = {
  LT_None: 0,
  LT_Steady: 1,
  LT_Pulse: 2,
  LT_Blink: 3,
  LT_Flicker: 4,
  LT_Strobe: 5,
  LT_BackdropLight: 6,
  LT_SubtlePulse: 7,
  LT_TexturePaletteOnce: 8,
  LT_TexturePaletteLoop: 9,
};
export type ELightType = number;

export const ELightEffect = {
  LE_None: 0,
  LE_TorchWaver: 1,
  LE_FireWaver: 2,
  LE_WateryShimmer: 3,
  LE_Searchlight: 4,
  LE_SlowWave: 5,
  LE_FastWave: 6,
  LE_CloudCast: 7,
  LE_StaticSpot: 8,
  LE_Shock: 9,
  LE_Disco: 10,
  LE_Warp: 11,
  LE_Spotlight: 12,
  LE_NonIncidence: 13,
  LE_Shell: 14,
  LE_OmniBumpMap: 15,
  LE_Interference: 16,
  LE_Cylinder: 17,
  LE_Rotor: 18,
  LE_Unused: 19,
};
export type ELightEffect = number;

export const EDodgeDir = {
  DODGE_None: 0,
  DODGE_Left: 1,
  DODGE_Right: 2,
  DODGE_Forward: 3,
  DODGE_Back: 4,
  DODGE_Active: 5,
  DODGE_Done: 6,
};
export type EDodgeDir = number;

export const ETravelType = {
  TRAVEL_Absolute: 0,
  TRAVEL_Partial: 1,
  TRAVEL_Relative: 2,
};
export type ETravelType = number;

export const EInputAction = {
  IST_None: 0,
  IST_Press: 1,
  IST_Hold: 2,
  IST_Release: 3,
  IST_Axis: 4,
};
export type EInputAction = number;

export const EInputKey = {
  IK_None: 0,
  IK_LeftMouse: 1,
  IK_RightMouse: 2,
  IK_Cancel: 3,
  IK_MiddleMouse: 4,
  IK_Unknown05: 5,
  IK_Unknown06: 6,
  IK_Unknown07: 7,
  IK_Backspace: 8,
  IK_Tab: 9,
  IK_Unknown0A: 10,
  IK_Unknown0B: 11,
  IK_Unknown0C: 12,
  IK_Enter: 13,
  IK_Unknown0E: 14,
  IK_Unknown0F: 15,
  IK_Shift: 16,
  IK_Ctrl: 17,
  IK_Alt: 18,
  IK_Pause: 19,
  IK_CapsLock: 20,
  IK_MouseButton4: 21,
  IK_MouseButton5: 22,
  IK_MouseButton6: 23,
  IK_MouseButton7: 24,
  IK_MouseButton8: 25,
  IK_Unknown1A: 26,
  IK_Escape: 27,
  IK_Unknown1C: 28,
  IK_Unknown1D: 29,
  IK_Unknown1E: 30,
  IK_Unknown1F: 31,
  IK_Space: 32,
  IK_PageUp: 33,
  IK_PageDown: 34,
  IK_End: 35,
  IK_Home: 36,
  IK_Left: 37,
  IK_Up: 38,
  IK_Right: 39,
  IK_Down: 40,
  IK_Select: 41,
  IK_Print: 42,
  IK_Execute: 43,
  IK_PrintScrn: 44,
  IK_Insert: 45,
  IK_Delete: 46,
  IK_Help: 47,
  IK_0: 48,
  IK_1: 49,
  IK_2: 50,
  IK_3: 51,
  IK_4: 52,
  IK_5: 53,
  IK_6: 54,
  IK_7: 55,
  IK_8: 56,
  IK_9: 57,
  IK_Unknown3A: 58,
  IK_Unknown3B: 59,
  IK_Unknown3C: 60,
  IK_Unknown3D: 61,
  IK_Unknown3E: 62,
  IK_Unknown3F: 63,
  IK_Unknown40: 64,
  IK_A: 65,
  IK_B: 66,
  IK_C: 67,
  IK_D: 68,
  IK_E: 69,
  IK_F: 70,
  IK_G: 71,
  IK_H: 72,
  IK_I: 73,
  IK_J: 74,
  IK_K: 75,
  IK_L: 76,
  IK_M: 77,
  IK_N: 78,
  IK_O: 79,
  IK_P: 80,
  IK_Q: 81,
  IK_R: 82,
  IK_S: 83,
  IK_T: 84,
  IK_U: 85,
  IK_V: 86,
  IK_W: 87,
  IK_X: 88,
  IK_Y: 89,
  IK_Z: 90,
  IK_Unknown5B: 91,
  IK_Unknown5C: 92,
  IK_Unknown5D: 93,
  IK_Unknown5E: 94,
  IK_Unknown5F: 95,
  IK_NumPad0: 96,
  IK_NumPad1: 97,
  IK_NumPad2: 98,
  IK_NumPad3: 99,
  IK_NumPad4: 100,
  IK_NumPad5: 101,
  IK_NumPad6: 102,
  IK_NumPad7: 103,
  IK_NumPad8: 104,
  IK_NumPad9: 105,
  IK_GreyStar: 106,
  IK_GreyPlus: 107,
  IK_Separator: 108,
  IK_GreyMinus: 109,
  IK_NumPadPeriod: 110,
  IK_GreySlash: 111,
  IK_F1: 112,
  IK_F2: 113,
  IK_F3: 114,
  IK_F4: 115,
  IK_F5: 116,
  IK_F6: 117,
  IK_F7: 118,
  IK_F8: 119,
  IK_F9: 120,
  IK_F10: 121,
  IK_F11: 122,
  IK_F12: 123,
  IK_F13: 124,
  IK_F14: 125,
  IK_F15: 126,
  IK_F16: 127,
  IK_F17: 128,
  IK_F18: 129,
  IK_F19: 130,
  IK_F20: 131,
  IK_F21: 132,
  IK_F22: 133,
  IK_F23: 134,
  IK_F24: 135,
  IK_Unknown88: 136,
  IK_Unknown89: 137,
  IK_Unknown8A: 138,
  IK_Unknown8B: 139,
  IK_Unknown8C: 140,
  IK_Unknown8D: 141,
  IK_Unknown8E: 142,
  IK_Unknown8F: 143,
  IK_NumLock: 144,
  IK_ScrollLock: 145,
  IK_Unknown92: 146,
  IK_Unknown93: 147,
  IK_Unknown94: 148,
  IK_Unknown95: 149,
  IK_Unknown96: 150,
  IK_Unknown97: 151,
  IK_Unknown98: 152,
  IK_Unknown99: 153,
  IK_Unknown9A: 154,
  IK_Unknown9B: 155,
  IK_Unknown9C: 156,
  IK_Unknown9D: 157,
  IK_Unknown9E: 158,
  IK_Unknown9F: 159,
  IK_LShift: 160,
  IK_RShift: 161,
  IK_LControl: 162,
  IK_RControl: 163,
  IK_UnknownA4: 164,
  IK_UnknownA5: 165,
  IK_UnknownA6: 166,
  IK_UnknownA7: 167,
  IK_UnknownA8: 168,
  IK_UnknownA9: 169,
  IK_UnknownAA: 170,
  IK_UnknownAB: 171,
  IK_UnknownAC: 172,
  IK_UnknownAD: 173,
  IK_UnknownAE: 174,
  IK_UnknownAF: 175,
  IK_UnknownB0: 176,
  IK_UnknownB1: 177,
  IK_UnknownB2: 178,
  IK_UnknownB3: 179,
  IK_UnknownB4: 180,
  IK_UnknownB5: 181,
  IK_UnknownB6: 182,
  IK_UnknownB7: 183,
  IK_UnknownB8: 184,
  IK_UnknownB9: 185,
  IK_Semicolon: 186,
  IK_Equals: 187,
  IK_Comma: 188,
  IK_Minus: 189,
  IK_Period: 190,
  IK_Slash: 191,
  IK_Tilde: 192,
  IK_UnknownC1: 193,
  IK_UnknownC2: 194,
  IK_UnknownC3: 195,
  IK_UnknownC4: 196,
  IK_UnknownC5: 197,
  IK_UnknownC6: 198,
  IK_UnknownC7: 199,
  IK_Joy1: 200,
  IK_Joy2: 201,
  IK_Joy3: 202,
  IK_Joy4: 203,
  IK_Joy5: 204,
  IK_Joy6: 205,
  IK_Joy7: 206,
  IK_Joy8: 207,
  IK_Joy9: 208,
  IK_Joy10: 209,
  IK_Joy11: 210,
  IK_Joy12: 211,
  IK_Joy13: 212,
  IK_Joy14: 213,
  IK_Joy15: 214,
  IK_Joy16: 215,
  IK_UnknownD8: 216,
  IK_UnknownD9: 217,
  IK_UnknownDA: 218,
  IK_LeftBracket: 219,
  IK_Backslash: 220,
  IK_RightBracket: 221,
  IK_SingleQuote: 222,
  IK_UnknownDF: 223,
  IK_JoyX: 224,
  IK_JoyY: 225,
  IK_JoyZ: 226,
  IK_JoyR: 227,
  IK_MouseX: 228,
  IK_MouseY: 229,
  IK_MouseZ: 230,
  IK_MouseW: 231,
  IK_JoyU: 232,
  IK_JoyV: 233,
  IK_UnknownEA: 234,
  IK_UnknownEB: 235,
  IK_MouseWheelUp: 236,
  IK_MouseWheelDown: 237,
  IK_Unknown10E: 238,
  UK_Unknown10F: 239,
  IK_JoyPovUp: 240,
  IK_JoyPovDown: 241,
  IK_JoyPovLeft: 242,
  IK_JoyPovRight: 243,
  IK_UnknownF4: 244,
  IK_UnknownF5: 245,
  IK_Attn: 246,
  IK_CrSel: 247,
  IK_ExSel: 248,
  IK_ErEof: 249,
  IK_Play: 250,
  IK_Zoom: 251,
  IK_NoName: 252,
  IK_PA1: 253,
  IK_OEMClear: 254,
};
export type EInputKey = number;

export interface PointRegion {
  Zone: ZoneInfo | null;
  iLeaf: number;
  ZoneNumber: number;
}

export function newPointRegion(): PointRegion {
  return { Zone: null, iLeaf: 0, ZoneNumber: 0 };
}

export class Actor extends UObject {
  declare readonly Class: typeof Actor;
  bStatic = false;
  bNoDelete = false;
  bNetTemporary = false;
  bNetOptional = false;
  bCollideActors = false;
  bHidden = false;
  bCanTeleport = false;
  bOwnerNoSee = false;
  bOnlyOwnerSee = false;
  bAlwaysRelevant = false;
  bHighDetail = false;
  bStasis = false;
  bForceStasis = false;
  bHiddenEd = false;
  bDirectional = false;
  bEdShouldSnap = false;
  bDifficulty0 = true;
  bDifficulty1 = true;
  bDifficulty2 = true;
  bDifficulty3 = true;
  bSinglePlayer = true;
  bNet = true;
  bNetSpecial = true;
  bUnlit = false;
  bNoSmooth = false;
  bParticles = false;
  bRandomFrame = false;
  bMeshEnviroMap = false;
  bMeshCurvy = false;
  bFilterByVolume = false;
  bShadowCast = false;
  bGameRelevant = false;
  bIsSecretGoal = false;
  bIsKillGoal = false;
  bIsItemGoal = false;
  bCollideWhenPlacing = false;
  bTravel = false;
  bMovable = true;
  bCollideWorld = false;
  bBlockActors = false;
  bBlockPlayers = false;
  bProjTarget = false;
  bSpecialLit = false;
  bActorShadows = false;
  bCorona = false;
  bLensFlare = false;
  bBounce = false;
  bFixedRotationDir = false;
  bRotateToDesired = false;
  bAnimFinished = false;
  bAnimLoop = false;
  bAnimNotify = false;
  bAnimByOwner = false;
  bLightChanged = false;
  bDynamicLight = false;
  bTimerLoop = false;
  bReplicateInstigator = false;
  bTrailerSameRotation = false;
  bTrailerPrePivot = false;
  bClientAnim = false;
  bSimFall = false;
  bEdLocked = false;
  bEdSnap = false;
  bScriptInitialized = false;
  bHurtEntry = false;
  bCarriedItem = false;
  bForcePhysicsUpdate = false;
  bInterpolating = false;
  bDeleteMe = false;
  bAssimilated = false;
  bTicked = false;
  bIsMover = false;
  bAlwaysTick = false;
  bIsPawn = false;
  bSelected = false;
  bMemorized = false;
  bHighlighted = false;
  bTempEditor = false;
  bJustTeleported = true;
  bNetInitial = false;
  bNetOwner = false;
  bNetRelevant = false;
  bNetSee = false;
  bNetHear = false;
  bNetFeel = false;
  bSimulatedPawn = false;
  bDemoRecording = false;
  bClientDemoRecording = false;
  bClientDemoNetFunc = false;
  Physics: EPhysics = EPhysics.PHYS_None;
  Role: ENetRole = ENetRole.ROLE_Authority;
  RemoteRole: ENetRole = ENetRole.ROLE_DumbProxy;
  NetTag = 0;
  LatentInt = 0;
  CollisionTag = 0;
  LightingTag = 0;
  OtherTag = 0;
  ExtraTag = 0;
  SpecialTag = 0;
  Owner: Actor | null = null;
  Base: Actor | null = null;
  LatentActor: Actor | null = null;
  Touching: (Actor | null)[] = [null, null, null, null];
  Deleted: Actor | null = null;
  InitialState = "None";
  Group = "None";
  AnimSequence = "None";
  Tag = "None";
  Event = "None";
  AttachTag = "None";
  TimerRate = 0;
  TweenRate = 0;
  PhysAlpha = 0;
  PhysRate = 0;
  AnimLast = 0;
  AnimMinRate = 0;
  OldAnimRate = 0;
  TimerCounter = 0;
  LatentFloat = 0;
  LifeSpan = 0;
  AnimFrame = 0;
  AnimRate = 0;
  LODBias = 1;
  OddsOfAppearing = 1;
  DrawScale = 1;
  ScaleGlow = 1;
  VisibilityRadius = 0;
  VisibilityHeight = 0;
  SpriteProjForward = 32;
  TransientSoundVolume = 1;
  TransientSoundRadius = 0;
  Mass = 100;
  Buoyancy = 0;
  NetPriority = 1;
  NetUpdateFrequency = 100;
  SkelAnim: Animation | null = null;
  Level: LevelInfo | null = null;
  XLevel: Level | null = null;
  Target: Actor | null = null;
  HitActor: Actor | null = null;
  PendingTouch: Actor | null = null;
  Instigator: Pawn | null = null;
  AmbientSound: Sound | null = null;
  Inventory: Inventory | null = null;
  Region: PointRegion = newPointRegion();
  StandingCount = 0;
  MiscNumber = 0;
  LatentByte = 0;
  TransientSoundPriority = 16;
  AmbientGlow = 0;
  Fatness = 128;
  SoundRadius = 32;
  SoundVolume = 128;
  SoundPitch = 64;
  SoundPriority = 16;
  LightBrightness = 0;
  LightHue = 0;
  LightSaturation = 0;
  LightRadius = 0;
  LightPeriod = 0;
  LightPhase = 0;
  LightCone = 0;
  VolumeBrightness = 0;
  VolumeRadius = 0;
  VolumeFog = 0;
  Location: Vector = ZERO;
  Rotation: Rotator = rot(0, 0, 0);
  OldLocation: Vector = ZERO;
  ColLocation: Vector = ZERO;
  Velocity: Vector = ZERO;
  Acceleration: Vector = ZERO;
  PrePivot: Vector = ZERO;
  DrawType: EDrawType = EDrawType.DT_Sprite;
  Style: ERenderStyle = ERenderStyle.STY_Normal;
  Sprite: Texture | null = null;
  Texture: Texture | null = null;
  Skin: Texture | null = null;
  MultiSkins: (Texture | null)[] = filled<Texture | null>(8, null);
  Mesh: Mesh | null = null;
  Brush: Model | null = null;
  CollisionRadius = 22;
  CollisionHeight = 22;
  LightType: ELightType = 0;
  LightEffect: ELightEffect = 0;
  DodgeDir: EDodgeDir = 0;
  RotationRate: Rotator = rot(0, 0, 0);
  DesiredRotation: Rotator = rot(0, 0, 0);
  SimAnim: Plane = newPlane();
  RenderIteratorClass: typeof RenderIterator | null = null;
  RenderInterface: RenderIterator | null = null;

  ConsoleCommand(Command: string): string {
    return callNative(this, "Actor.ConsoleCommand", [Command], "");
  }

  Error(S: string): void {
    callNative(this, "Actor.Error", [S]);
  }

  *Sleep(Seconds: number): Task {
    yield* callLatent(this, "Actor.Sleep", [f32(Seconds)]);
  }

  SetCollision(NewColActors?: boolean, NewBlockActors?: boolean, NewBlockPlayers?: boolean): void {
    callNative(this, "Actor.SetCollision", [NewColActors, NewBlockActors, NewBlockPlayers]);
  }

  SetCollisionSize(NewRadius: number, NewHeight: number): boolean {
    return callNative(this, "Actor.SetCollisionSize", [f32(NewRadius), f32(NewHeight)], false);
  }

  Move(Delta: Vector): boolean {
    return callNative(this, "Actor.Move", [Delta], false);
  }

  SetLocation(NewLocation: Vector): boolean {
    return callNative(this, "Actor.SetLocation", [NewLocation], false);
  }

  SetRotation(NewRotation: Rotator): boolean {
    return callNative(this, "Actor.SetRotation", [NewRotation], false);
  }

  MoveSmooth(Delta: Vector): boolean {
    return callNative(this, "Actor.MoveSmooth", [Delta], false);
  }

  AutonomousPhysics(DeltaSeconds: number): void {
    callNative(this, "Actor.AutonomousPhysics", [f32(DeltaSeconds)]);
  }

  SetBase(NewBase: Actor | null): void {
    callNative(this, "Actor.SetBase", [NewBase]);
  }

  SetOwner(NewOwner: Actor | null): void {
    callNative(this, "Actor.SetOwner", [NewOwner]);
  }

  PlayAnim(Sequence: string, Rate?: number, TweenTime?: number): void {
    callNative(this, "Actor.PlayAnim", [Sequence, Rate, TweenTime]);
  }

  LoopAnim(Sequence: string, Rate?: number, TweenTime?: number, MinRate?: number): void {
    callNative(this, "Actor.LoopAnim", [Sequence, Rate, TweenTime, MinRate]);
  }

  TweenAnim(Sequence: string, Time: number): void {
    callNative(this, "Actor.TweenAnim", [Sequence, f32(Time)]);
  }

  IsAnimating(): boolean {
    return callNative(this, "Actor.IsAnimating", [], false);
  }

  GetAnimGroup(Sequence: string): string {
    return callNative(this, "Actor.GetAnimGroup", [Sequence], "None");
  }

  *FinishAnim(): Task {
    yield* callLatent(this, "Actor.FinishAnim", []);
  }

  HasAnim(Sequence: string): boolean {
    return callNative(this, "Actor.HasAnim", [Sequence], false);
  }

  AnimEnd(): void {
    callNative(this, "Actor.AnimEnd", []);
  }

  LinkSkelAnim(Anim: Animation | null): void {
    callNative(this, "Actor.LinkSkelAnim", [Anim]);
  }

  *FinishInterpolation(): Task {
    yield* callLatent(this, "Actor.FinishInterpolation", []);
  }

  SetPhysics(newPhysics: EPhysics): void {
    callNative(this, "Actor.SetPhysics", [newPhysics]);
  }

  Spawned(): void {}

  Destroyed(): void {}

  Expired(): void {}

  GainedChild(Other: Actor | null): void {}

  LostChild(Other: Actor | null): void {}

  Tick(DeltaTime: number): void {}

  Trigger(Other: Actor | null, EventInstigator: Pawn | null): void {
    callNative(this, "Actor.Trigger", [Other, EventInstigator]);
  }

  UnTrigger(Other: Actor | null, EventInstigator: Pawn | null): void {
    callNative(this, "Actor.UnTrigger", [Other, EventInstigator]);
  }

  BeginEvent(): void {
    callNative(this, "Actor.BeginEvent", []);
  }

  EndEvent(): void {
    callNative(this, "Actor.EndEvent", []);
  }

  Timer(): void {}

  HitWall(HitNormal: Vector, HitWall: Actor | null): void {
    callNative(this, "Actor.HitWall", [HitNormal, HitWall]);
  }

  Falling(): void {
    callNative(this, "Actor.Falling", []);
  }

  Landed(HitNormal: Vector): void {
    callNative(this, "Actor.Landed", [HitNormal]);
  }

  ZoneChange(NewZone: ZoneInfo | null): void {
    callNative(this, "Actor.ZoneChange", [NewZone]);
  }

  Touch(Other: Actor | null): void {
    callNative(this, "Actor.Touch", [Other]);
  }

  PostTouch(Other: Actor | null): void {}

  UnTouch(Other: Actor | null): void {
    callNative(this, "Actor.UnTouch", [Other]);
  }

  Bump(Other: Actor | null): void {
    callNative(this, "Actor.Bump", [Other]);
  }

  BaseChange(): void {
    callNative(this, "Actor.BaseChange", []);
  }

  Attach(Other: Actor | null): void {
    callNative(this, "Actor.Attach", [Other]);
  }

  Detach(Other: Actor | null): void {}

  KillCredit(Other: Actor | null): void {}

  SpecialHandling(Other: Pawn | null): Actor | null {
    return callNative(this, "Actor.SpecialHandling", [Other], null);
  }

  EncroachingOn(Other: Actor | null): boolean {
    return callNative(this, "Actor.EncroachingOn", [Other], false);
  }

  EncroachedBy(Other: Actor | null): void {
    callNative(this, "Actor.EncroachedBy", [Other]);
  }

  InterpolateEnd(Other: Actor | null): void {
    callNative(this, "Actor.InterpolateEnd", [Other]);
  }

  EndedRotation(): void {}

  FellOutOfWorld(): void {
    callNative(this, "Actor.FellOutOfWorld", []);
  }

  KilledBy(EventInstigator: Pawn | null): void {
    callNative(this, "Actor.KilledBy", [EventInstigator]);
  }

  TakeDamage(
    Damage: number,
    EventInstigator: Pawn | null,
    HitLocation: Vector,
    Momentum: Vector,
    DamageType_: string,
  ): void {
    callNative(this, "Actor.TakeDamage", [Damage, EventInstigator, HitLocation, Momentum, DamageType_]);
  }

  Trace(
    HitLocation: Ref<Vector>,
    HitNormal: Ref<Vector>,
    TraceEnd: Vector,
    TraceStart?: Vector,
    bTraceActors?: boolean,
    Extent?: Vector,
  ): Actor | null {
    return callNative(this, "Actor.Trace", [HitLocation, HitNormal, TraceEnd, TraceStart, bTraceActors, Extent], null);
  }

  FastTrace(TraceEnd: Vector, TraceStart?: Vector): boolean {
    return callNative(this, "Actor.FastTrace", [TraceEnd, TraceStart], false);
  }

  Destroy(): boolean {
    return callNative(this, "Actor.Destroy", [], false);
  }

  SetTimer(NewTimerRate: number, bLoop: boolean): void {
    callNative(this, "Actor.SetTimer", [f32(NewTimerRate), bLoop]);
  }

  PlaySound(
    Sound_: Sound | null,
    Slot?: ESoundSlot,
    Volume?: number,
    bNoOverride?: boolean,
    Radius?: number,
    Pitch?: number,
  ): void {
    callNative(this, "Actor.PlaySound", [Sound_, Slot, Volume, bNoOverride, Radius, Pitch]);
  }

  PlayOwnedSound(
    Sound_: Sound | null,
    Slot?: ESoundSlot,
    Volume?: number,
    bNoOverride?: boolean,
    Radius?: number,
    Pitch?: number,
  ): void {
    callNative(this, "Actor.PlayOwnedSound", [Sound_, Slot, Volume, bNoOverride, Radius, Pitch]);
  }

  DemoPlaySound(
    Sound_: Sound | null,
    Slot?: ESoundSlot,
    Volume?: number,
    bNoOverride?: boolean,
    Radius?: number,
    Pitch?: number,
  ): void {
    callNative(this, "Actor.DemoPlaySound", [Sound_, Slot, Volume, bNoOverride, Radius, Pitch]);
  }

  GetSoundDuration(Sound_: Sound | null): number {
    return f32(callNative(this, "Actor.GetSoundDuration", [Sound_], 0));
  }

  MakeNoise(Loudness: number): void {
    callNative(this, "Actor.MakeNoise", [f32(Loudness)]);
  }

  PlayerCanSeeMe(): boolean {
    return callNative(this, "Actor.PlayerCanSeeMe", [], false);
  }

  PreTeleport(InTeleporter: Teleporter | null): boolean {
    return false;
  }

  PostTeleport(OutTeleporter: Teleporter | null): void {}

  BeginPlay(): void {}

  GetMapName(NameEnding: string, MapName: string, Dir: number): string {
    return callNative(this, "Actor.GetMapName", [NameEnding, MapName, Dir], "");
  }

  GetNextSkin(Prefix: string, CurrentSkin: string, Dir: number, SkinName: Ref<string>, SkinDesc: Ref<string>): void {
    callNative(this, "Actor.GetNextSkin", [Prefix, CurrentSkin, Dir, SkinName, SkinDesc]);
  }

  GetURLMap(): string {
    return callNative(this, "Actor.GetURLMap", [], "");
  }

  GetNextInt(ClassName: string, Num: number): string {
    return callNative(this, "Actor.GetNextInt", [ClassName, Num], "");
  }

  GetNextIntDesc(ClassName: string, Num: number, Entry: Ref<string>, Description: Ref<string>): void {
    callNative(this, "Actor.GetNextIntDesc", [ClassName, Num, Entry, Description]);
  }

  GetCacheEntry(Num: number, GUID: Ref<string>, Filename: Ref<string>): boolean {
    return callNative(this, "Actor.GetCacheEntry", [Num, GUID, Filename], false);
  }

  MoveCacheEntry(GUID: string, NewFilename?: string): boolean {
    return callNative(this, "Actor.MoveCacheEntry", [GUID, NewFilename], false);
  }

  BasedActors(BaseClass: typeof Actor | null): Items<Actor | null> {
    return callIterator(this, "Actor.BasedActors", [BaseClass]);
  }

  TouchingActors(BaseClass: typeof Actor | null): Items<Actor | null> {
    return callIterator(this, "Actor.TouchingActors", [BaseClass]);
  }

  TraceActors(
    BaseClass: typeof Actor | null,
    HitLoc: Ref<Vector>,
    HitNorm: Ref<Vector>,
    End: Vector,
    Start?: Vector,
    Extent?: Vector,
  ): Items<Actor | null> {
    return callIterator(this, "Actor.TraceActors", [BaseClass, HitLoc, HitNorm, End, Start, Extent]);
  }

  VisibleActors(BaseClass: typeof Actor | null, Radius?: number, Loc?: Vector): Items<Actor | null> {
    return callIterator(this, "Actor.VisibleActors", [BaseClass, Radius, Loc]);
  }

  VisibleCollidingActors(
    BaseClass: typeof Actor | null,
    Radius?: number,
    Loc?: Vector,
    bIgnoreHidden?: boolean,
    bAddOtherRadius?: boolean,
  ): Items<Actor | null> {
    return callIterator(this, "Actor.VisibleCollidingActors", [BaseClass, Radius, Loc, bIgnoreHidden, bAddOtherRadius]);
  }

  RenderOverlays(Canvas_: Canvas | null): void {
    callNative(this, "Actor.RenderOverlays", [Canvas_]);
  }

  PreBeginPlay(): void {}

  BroadcastMessage(Msg: string, bBeep?: boolean, Type?: string): void {
    callNative(this, "Actor.BroadcastMessage", [Msg, bBeep, Type]);
  }

  BroadcastLocalizedMessage(
    Message: typeof LocalMessage | null,
    Switch?: number,
    RelatedPRI_1?: PlayerReplicationInfo | null,
    RelatedPRI_2?: PlayerReplicationInfo | null,
    OptionalObject?: UObject | null,
  ): void {
    callNative(this, "Actor.BroadcastLocalizedMessage", [Message, Switch, RelatedPRI_1, RelatedPRI_2, OptionalObject]);
  }

  PostBeginPlay(): void {}

  SetInitialState(): void {
    if (sameName(this.InitialState, "None")) {
      this.GotoState("Auto");
    } else {
      this.GotoState(this.InitialState);
    }
  }

  PostNetBeginPlay(): void {}

  HurtRadius(
    DamageAmount: number,
    DamageRadius: number,
    DamageName: string,
    Momentum: number,
    HitLocation: Vector,
  ): void {
    callNative(this, "Actor.HurtRadius", [
      f32(DamageAmount),
      f32(DamageRadius),
      DamageName,
      f32(Momentum),
      HitLocation,
    ]);
  }

  TravelPreAccept(): void {
    callNative(this, "Actor.TravelPreAccept", []);
  }

  TravelPostAccept(): void {
    callNative(this, "Actor.TravelPostAccept", []);
  }

  RenderTexture(Tex: ScriptedTexture | null): void {}

  BecomeViewTarget(): void {
    callNative(this, "Actor.BecomeViewTarget", []);
  }

  GetItemName(FullName: string): string {
    return callNative(this, "Actor.GetItemName", [FullName], "");
  }

  GetHumanName(): string {
    return callNative(this, "Actor.GetHumanName", [], "");
  }

  SetDisplayProperties(
    NewStyle: ERenderStyle,
    NewTexture: Texture | null,
    bLighting: boolean,
    bEnviroMap: boolean,
  ): void {
    callNative(this, "Actor.SetDisplayProperties", [NewStyle, NewTexture, bLighting, bEnviroMap]);
  }

  SetDefaultDisplayProperties(): void {
    callNative(this, "Actor.SetDefaultDisplayProperties", []);
  }

  static {
    describe(this, { name: "Actor", package: "Engine" });
  }
}

export class Animation extends UObject {
  declare readonly Class: typeof Animation;

  static {
    describe(this, { name: "Animation", package: "Engine" });
  }
}

export class Sound extends UObject {
  declare readonly Class: typeof Sound;

  static {
    describe(this, { name: "Sound", package: "Engine" });
  }
}

export const FontFamily = {
  FF_Arial: 0,
  FF_Times: 1,
  FF_Courier: 2,
  FF_Tahoma: 3,
};
export type FontFamily = number;

export class Canvas extends UObject {
  declare readonly Class: typeof Canvas;
  Font: Font | null = null;
  SmallFont: Font | null = null;
  MedFont: Font | null = null;
  BigFont: Font | null = null;
  LargeFont: Font | null = null;
  SpaceX = 0;
  OrgX = 0;
  OrgY = 0;
  ClipX = 0;
  ClipY = 0;
  CurX = 0;
  CurY = 0;
  Z = 1;
  Style = 1;
  DrawColor: Color = newColor();
  bCenter = false;
  bNoSmooth = false;

  StrLen(String_: string, XL: Ref<number>, YL: Ref<number>): void {
    callNative(this, "Canvas.StrLen", [String_, XL, YL]);
  }

  DrawText(Text: string, CR?: boolean): void {
    callNative(this, "Canvas.DrawText", [Text, CR]);
  }

  DrawTile(Tex: Texture | null, XL: number, YL: number, U: number, V: number, UL: number, VL: number): void {
    callNative(this, "Canvas.DrawTile", [Tex, f32(XL), f32(YL), f32(U), f32(V), f32(UL), f32(VL)]);
  }

  DrawActor(A: Actor | null, WireFrame: boolean, ClearZ?: boolean): void {
    callNative(this, "Canvas.DrawActor", [A, WireFrame, ClearZ]);
  }

  DrawTextClipped(Text: string, bCheckHotKey?: boolean): void {
    callNative(this, "Canvas.DrawTextClipped", [Text, bCheckHotKey]);
  }

  TextSize(String_: string, XL: Ref<number>, YL: Ref<number>): void {
    callNative(this, "Canvas.TextSize", [String_, XL, YL]);
  }

  DrawClippedActor(
    A: Actor | null,
    WireFrame: boolean,
    X: number,
    Y: number,
    XB: number,
    YB: number,
    ClearZ?: boolean,
  ): void {
    callNative(this, "Canvas.DrawClippedActor", [A, WireFrame, X, Y, XB, YB, ClearZ]);
  }

  static CreateFont(
    Font_: FontFamily,
    Size: number,
    Bold: boolean,
    Italic: boolean,
    Underlined: boolean,
    DPIScaled: boolean,
    AntiAliased: boolean,
  ): Font | null {
    return callNative(this, "Canvas.CreateFont", [Font_, Size, Bold, Italic, Underlined, DPIScaled, AntiAliased], null);
  }

  Reset(): void {
    callNative(this, "Canvas.Reset", []);
  }

  SetPos(X: number, Y: number): void {
    callNative(this, "Canvas.SetPos", [f32(X), f32(Y)]);
  }

  SetOrigin(X: number, Y: number): void {
    callNative(this, "Canvas.SetOrigin", [f32(X), f32(Y)]);
  }

  SetClip(X: number, Y: number): void {
    callNative(this, "Canvas.SetClip", [f32(X), f32(Y)]);
  }

  DrawIcon(Tex: Texture | null, Scale_: number): void {
    callNative(this, "Canvas.DrawIcon", [Tex, f32(Scale_)]);
  }

  static {
    describe(this, { name: "Canvas", package: "Engine" });
  }
}

export class Level extends UObject {
  declare readonly Class: typeof Level;

  static {
    describe(this, { name: "Level", package: "Engine" });
  }
}

export class RenderIterator extends UObject {
  declare readonly Class: typeof RenderIterator;

  static {
    describe(this, { name: "RenderIterator", package: "Engine" });
  }
}

export class Field extends UObject {
  declare readonly Class: typeof Field;

  static {
    describe(this, { name: "Field", package: "Core" });
  }
}

export class Package extends UObject {
  declare readonly Class: typeof Package;

  static {
    describe(this, { name: "Package", package: "Core" });
  }
}

export class TextBuffer extends UObject {
  declare readonly Class: typeof TextBuffer;

  static {
    describe(this, { name: "TextBuffer", package: "Core" });
  }
}

export class Primitive extends UObject {
  declare readonly Class: typeof Primitive;

  static {
    describe(this, { name: "Primitive", package: "Engine" });
  }
}

export class MeshAnimation extends UObject {
  declare readonly Class: typeof MeshAnimation;

  static {
    describe(this, { name: "MeshAnimation", package: "Engine" });
  }
}

export class Font extends UObject {
  declare readonly Class: typeof Font;

  static {
    describe(this, { name: "Font", package: "Engine" });
  }
}

export class Music extends UObject {
  declare readonly Class: typeof Music;

  static {
    describe(this, { name: "Music", package: "Engine" });
  }
}

export class Client extends UObject {
  declare readonly Class: typeof Client;

  static {
    describe(this, { name: "Client", package: "Engine" });
  }
}

export class AudioSubsystem extends UObject {
  declare readonly Class: typeof AudioSubsystem;

  static {
    describe(this, { name: "AudioSubsystem", package: "Engine" });
  }
}

export class IndexBuffer extends UObject {
  declare readonly Class: typeof IndexBuffer;

  static {
    describe(this, { name: "IndexBuffer", package: "Engine" });
  }
}

export class NetDriver extends UObject {
  declare readonly Class: typeof NetDriver;

  static {
    describe(this, { name: "NetDriver", package: "Engine" });
  }
}

export class PendingLevel extends UObject {
  declare readonly Class: typeof PendingLevel;

  static {
    describe(this, { name: "PendingLevel", package: "Engine" });
  }
}

export class RenderDevice extends UObject {
  declare readonly Class: typeof RenderDevice;

  static {
    describe(this, { name: "RenderDevice", package: "Engine" });
  }
}

export class StaticMeshInstance extends UObject {
  declare readonly Class: typeof StaticMeshInstance;

  static {
    describe(this, { name: "StaticMeshInstance", package: "Engine" });
  }
}

export class TerrainSector extends UObject {
  declare readonly Class: typeof TerrainSector;

  static {
    describe(this, { name: "TerrainSector", package: "Engine" });
  }
}

export class TransBuffer extends UObject {
  declare readonly Class: typeof TransBuffer;

  static {
    describe(this, { name: "TransBuffer", package: "Engine" });
  }
}

export class VertexBuffer extends UObject {
  declare readonly Class: typeof VertexBuffer;

  static {
    describe(this, { name: "VertexBuffer", package: "Engine" });
  }
}

export class World extends UObject {
  declare readonly Class: typeof World;

  static {
    describe(this, { name: "World", package: "Engine" });
  }
}

export class Commandlet extends UObject {
  declare readonly Class: typeof Commandlet;

  Main(Parms: string): number {
    return callNative(this, "Commandlet.Main", [Parms], 0);
  }

  static {
    describe(this, { name: "Commandlet", package: "Core" });
  }
}

export class Bitmap extends UObject {
  declare readonly Class: typeof Bitmap;
  USize = 0;
  VSize_ = 0;

  static {
    describe(this, { name: "Bitmap", package: "Engine" });
  }
}

export class Player extends UObject {
  declare readonly Class: typeof Player;
  Actor: PlayerPawn | null = null;
  Console: Console | null = null;
  CurrentNetSpeed = 0;

  static {
    describe(this, { name: "Player", package: "Engine" });
  }
}

export const EInputAction_ = {
  IST_None: 0,
  IST_Press: 1,
  IST_Hold: 2,
  IST_Release: 3,
  IST_Axis: 4,
};
export type EInputAction_ = number;

export const EInputKey_ = {
  IK_None: 0,
  IK_LeftMouse: 1,
  IK_RightMouse: 2,
  IK_Cancel: 3,
  IK_MiddleMouse: 4,
  IK_Unknown05: 5,
  IK_Unknown06: 6,
  IK_Unknown07: 7,
  IK_Backspace: 8,
  IK_Tab: 9,
  IK_Unknown0A: 10,
  IK_Unknown0B: 11,
  IK_Unknown0C: 12,
  IK_Enter: 13,
  IK_Unknown0E: 14,
  IK_Unknown0F: 15,
  IK_Shift: 16,
  IK_Ctrl: 17,
  IK_Alt: 18,
  IK_Pause: 19,
  IK_CapsLock: 20,
  IK_MouseButton4: 21,
  IK_MouseButton5: 22,
  IK_MouseButton6: 23,
  IK_MouseButton7: 24,
  IK_MouseButton8: 25,
  IK_Unknown1A: 26,
  IK_Escape: 27,
  IK_Unknown1C: 28,
  IK_Unknown1D: 29,
  IK_Unknown1E: 30,
  IK_Unknown1F: 31,
  IK_Space: 32,
  IK_PageUp: 33,
  IK_PageDown: 34,
  IK_End: 35,
  IK_Home: 36,
  IK_Left: 37,
  IK_Up: 38,
  IK_Right: 39,
  IK_Down: 40,
  IK_Select: 41,
  IK_Print: 42,
  IK_Execute: 43,
  IK_PrintScrn: 44,
  IK_Insert: 45,
  IK_Delete: 46,
  IK_Help: 47,
  IK_0: 48,
  IK_1: 49,
  IK_2: 50,
  IK_3: 51,
  IK_4: 52,
  IK_5: 53,
  IK_6: 54,
  IK_7: 55,
  IK_8: 56,
  IK_9: 57,
  IK_Unknown3A: 58,
  IK_Unknown3B: 59,
  IK_Unknown3C: 60,
  IK_Unknown3D: 61,
  IK_Unknown3E: 62,
  IK_Unknown3F: 63,
  IK_Unknown40: 64,
  IK_A: 65,
  IK_B: 66,
  IK_C: 67,
  IK_D: 68,
  IK_E: 69,
  IK_F: 70,
  IK_G: 71,
  IK_H: 72,
  IK_I: 73,
  IK_J: 74,
  IK_K: 75,
  IK_L: 76,
  IK_M: 77,
  IK_N: 78,
  IK_O: 79,
  IK_P: 80,
  IK_Q: 81,
  IK_R: 82,
  IK_S: 83,
  IK_T: 84,
  IK_U: 85,
  IK_V: 86,
  IK_W: 87,
  IK_X: 88,
  IK_Y: 89,
  IK_Z: 90,
  IK_Unknown5B: 91,
  IK_Unknown5C: 92,
  IK_Unknown5D: 93,
  IK_Unknown5E: 94,
  IK_Unknown5F: 95,
  IK_NumPad0: 96,
  IK_NumPad1: 97,
  IK_NumPad2: 98,
  IK_NumPad3: 99,
  IK_NumPad4: 100,
  IK_NumPad5: 101,
  IK_NumPad6: 102,
  IK_NumPad7: 103,
  IK_NumPad8: 104,
  IK_NumPad9: 105,
  IK_GreyStar: 106,
  IK_GreyPlus: 107,
  IK_Separator: 108,
  IK_GreyMinus: 109,
  IK_NumPadPeriod: 110,
  IK_GreySlash: 111,
  IK_F1: 112,
  IK_F2: 113,
  IK_F3: 114,
  IK_F4: 115,
  IK_F5: 116,
  IK_F6: 117,
  IK_F7: 118,
  IK_F8: 119,
  IK_F9: 120,
  IK_F10: 121,
  IK_F11: 122,
  IK_F12: 123,
  IK_F13: 124,
  IK_F14: 125,
  IK_F15: 126,
  IK_F16: 127,
  IK_F17: 128,
  IK_F18: 129,
  IK_F19: 130,
  IK_F20: 131,
  IK_F21: 132,
  IK_F22: 133,
  IK_F23: 134,
  IK_F24: 135,
  IK_Unknown88: 136,
  IK_Unknown89: 137,
  IK_Unknown8A: 138,
  IK_Unknown8B: 139,
  IK_Unknown8C: 140,
  IK_Unknown8D: 141,
  IK_Unknown8E: 142,
  IK_Unknown8F: 143,
  IK_NumLock: 144,
  IK_ScrollLock: 145,
  IK_Unknown92: 146,
  IK_Unknown93: 147,
  IK_Unknown94: 148,
  IK_Unknown95: 149,
  IK_Unknown96: 150,
  IK_Unknown97: 151,
  IK_Unknown98: 152,
  IK_Unknown99: 153,
  IK_Unknown9A: 154,
  IK_Unknown9B: 155,
  IK_Unknown9C: 156,
  IK_Unknown9D: 157,
  IK_Unknown9E: 158,
  IK_Unknown9F: 159,
  IK_LShift: 160,
  IK_RShift: 161,
  IK_LControl: 162,
  IK_RControl: 163,
  IK_UnknownA4: 164,
  IK_UnknownA5: 165,
  IK_UnknownA6: 166,
  IK_UnknownA7: 167,
  IK_UnknownA8: 168,
  IK_UnknownA9: 169,
  IK_UnknownAA: 170,
  IK_UnknownAB: 171,
  IK_UnknownAC: 172,
  IK_UnknownAD: 173,
  IK_UnknownAE: 174,
  IK_UnknownAF: 175,
  IK_UnknownB0: 176,
  IK_UnknownB1: 177,
  IK_UnknownB2: 178,
  IK_UnknownB3: 179,
  IK_UnknownB4: 180,
  IK_UnknownB5: 181,
  IK_UnknownB6: 182,
  IK_UnknownB7: 183,
  IK_UnknownB8: 184,
  IK_UnknownB9: 185,
  IK_Semicolon: 186,
  IK_Equals: 187,
  IK_Comma: 188,
  IK_Minus: 189,
  IK_Period: 190,
  IK_Slash: 191,
  IK_Tilde: 192,
  IK_UnknownC1: 193,
  IK_UnknownC2: 194,
  IK_UnknownC3: 195,
  IK_UnknownC4: 196,
  IK_UnknownC5: 197,
  IK_UnknownC6: 198,
  IK_UnknownC7: 199,
  IK_Joy1: 200,
  IK_Joy2: 201,
  IK_Joy3: 202,
  IK_Joy4: 203,
  IK_Joy5: 204,
  IK_Joy6: 205,
  IK_Joy7: 206,
  IK_Joy8: 207,
  IK_Joy9: 208,
  IK_Joy10: 209,
  IK_Joy11: 210,
  IK_Joy12: 211,
  IK_Joy13: 212,
  IK_Joy14: 213,
  IK_Joy15: 214,
  IK_Joy16: 215,
  IK_UnknownD8: 216,
  IK_UnknownD9: 217,
  IK_UnknownDA: 218,
  IK_LeftBracket: 219,
  IK_Backslash: 220,
  IK_RightBracket: 221,
  IK_SingleQuote: 222,
  IK_UnknownDF: 223,
  IK_JoyX: 224,
  IK_JoyY: 225,
  IK_JoyZ: 226,
  IK_JoyR: 227,
  IK_MouseX: 228,
  IK_MouseY: 229,
  IK_MouseZ: 230,
  IK_MouseW: 231,
  IK_JoyU: 232,
  IK_JoyV: 233,
  IK_UnknownEA: 234,
  IK_UnknownEB: 235,
  IK_MouseWheelUp: 236,
  IK_MouseWheelDown: 237,
  IK_Unknown10E: 238,
  UK_Unknown10F: 239,
  IK_JoyPovUp: 240,
  IK_JoyPovDown: 241,
  IK_JoyPovLeft: 242,
  IK_JoyPovRight: 243,
  IK_UnknownF4: 244,
  IK_UnknownF5: 245,
  IK_Attn: 246,
  IK_CrSel: 247,
  IK_ExSel: 248,
  IK_ErEof: 249,
  IK_Play: 250,
  IK_Zoom: 251,
  IK_NoName: 252,
  IK_PA1: 253,
  IK_OEMClear: 254,
};
export type EInputKey_ = number;

export const MaxLines: number = 64;

export class Console extends UObject {
  declare readonly Class: typeof Console;
  History: string[] = filled(16, "");
  NumLines = 0;
  MsgType: string[] = filled(64, "None");
  bTyping = false;
  bNoDrawWorld = false;
  StartTime = 0;

  ConsoleCommand(S: string): boolean {
    return callNative(this, "Console.ConsoleCommand", [S], false);
  }

  Type(): void {
    callNative(this, "Console.Type", []);
  }

  Message(PRI: PlayerReplicationInfo | null, Msg: string, N: string): void {
    callNative(this, "Console.Message", [PRI, Msg, N]);
  }

  AddString(Msg: string): void {
    callNative(this, "Console.AddString", [Msg]);
  }

  KeyEvent(Key: EInputKey_, Action: EInputAction_, Delta: number): boolean {
    return callNative(this, "Console.KeyEvent", [Key, Action, f32(Delta)], false);
  }

  Tick(Delta: number): void {
    callNative(this, "Console.Tick", [f32(Delta)]);
  }

  PostRender(C: Canvas | null): void {
    callNative(this, "Console.PostRender", [C]);
  }

  static {
    defineState(this, "Typing", {});
  }

  static {
    defineState(this, "EndMenuing", {});
  }

  static {
    defineState(this, "MenuTyping", {});
  }

  static {
    defineState(this, "KeyMenuing", {});
  }

  static {
    describe(this, { name: "Console", package: "Engine" });
  }
}

export class Info extends Actor {
  declare readonly Class: typeof Info;

  override defaultProperties(): void {
    super.defaultProperties();
    this.bHidden = true;
    this.NetUpdateFrequency = 4;
  }

  static {
    describe(this, { name: "Info", package: "Engine" });
  }
}

export const EAttitude = {
  ATTITUDE_Fear: 0,
  ATTITUDE_Hate: 1,
  ATTITUDE_Frenzy: 2,
  ATTITUDE_Threaten: 3,
  ATTITUDE_Ignore: 4,
  ATTITUDE_Friendly: 5,
  ATTITUDE_Follow: 6,
};
export type EAttitude = number;

export const EIntelligence = {
  BRAINS_NONE: 0,
  BRAINS_REPTILE: 1,
  BRAINS_MAMMAL: 2,
  BRAINS_HUMAN: 3,
};
export type EIntelligence = number;

export class Pawn extends Actor {
  declare readonly Class: typeof Pawn;
  bBehindView = false;
  bIsPlayer = false;
  bJustLanded = false;
  bUpAndOut = false;
  bIsWalking = false;
  bCanJump = false;
  bCanWalk = false;
  bCanSwim = false;
  bCanFly = false;
  bCanOpenDoors = false;
  bCanDoSpecial = false;
  bDrowning = false;
  bFromWall = false;
  bHunting = false;
  bAvoidLedges = false;
  bJumpOffPawn = false;
  bAutoActivate = false;
  bIsHuman = false;
  bIsFemale = false;
  bIsMultiSkinned = false;
  bCountJumps = false;
  bCanStrafe = false;
  PainTime = 0;
  SpeechTime = 0;
  MoveTimer = 0;
  DesiredSpeed = 0;
  MaxDesiredSpeed = 1;
  MinHitWall = 0;
  Alertness = 0;
  LastSeenTime = 0;
  EyeHeight = 0;
  SpecialPause = 0;
  LastPainSound = 0;
  SoundDampening = 1;
  DamageScaling = 1;
  FootRegion: PointRegion = newPointRegion();
  HeadRegion: PointRegion = newPointRegion();
  MoveTarget: Actor | null = null;
  FaceTarget: Actor | null = null;
  Destination: Vector = ZERO;
  Focus: Vector = ZERO;
  LastSeenPos: Vector = ZERO;
  MeleeRange = 0;
  GroundSpeed = 320;
  WaterSpeed = 200;
  AirSpeed = 0;
  AccelRate = 500;
  JumpZ = 325;
  MaxStepHeight = 25;
  AirControl = 0;
  SightRadius = 2500;
  PeripheralVision = 0;
  HearingThreshold = 1;
  BaseEyeHeight = 0;
  FovAngle = 90;
  ReducedDamagePct = 0;
  UnderWaterTime = 0;
  Skill = 0;
  CombatStyle = 0;
  Visibility = 128;
  VoicePitch = 0;
  Enemy: Pawn | null = null;
  Weapon: Weapon | null = null;
  PendingWeapon: Weapon | null = null;
  SelectedItem: Inventory | null = null;
  ViewRotation: Rotator = rot(0, 0, 0);
  Floor: Vector = ZERO;
  DieCount = 0;
  KillCount = 0;
  Spree = 0;
  Health = 100;
  SelectionMesh = "";
  SpecialMesh = "";
  MenuName = "";
  VoiceType = "";
  ReducedDamageType = "None";
  AlarmTag = "None";
  AttitudeToPlayer: EAttitude = 0;
  Intelligence: EIntelligence = 0;
  nextPawn: Pawn | null = null;
  HitSound1: Sound | null = null;
  HitSound2: Sound | null = null;
  Land: Sound | null = null;
  Die: Sound | null = null;
  WaterStep: Sound | null = null;
  bDuck = 0;
  bFire = 0;
  bAltFire = 0;
  home: NavigationPoint | null = null;
  NextState = "None";
  NextLabel = "None";
  PlayerReStartState = "None";
  carriedDecoration: Decoration | null = null;
  PlayerReplicationInfoClass: typeof PlayerReplicationInfo | null = null;
  PlayerReplicationInfo: PlayerReplicationInfo | null = null;
  Shadow: Decal | null = null;

  *MoveTo(NewDestination: Vector, speed?: number): Task {
    yield* callLatent(this, "Pawn.MoveTo", [NewDestination, speed]);
  }

  *MoveToward(NewTarget: Actor | null, speed?: number): Task {
    yield* callLatent(this, "Pawn.MoveToward", [NewTarget, speed]);
  }

  *StrafeTo(NewDestination: Vector, NewFocus: Vector): Task {
    yield* callLatent(this, "Pawn.StrafeTo", [NewDestination, NewFocus]);
  }

  *StrafeFacing(NewDestination: Vector, NewTarget: Actor | null): Task {
    yield* callLatent(this, "Pawn.StrafeFacing", [NewDestination, NewTarget]);
  }

  *TurnTo(NewFocus: Vector): Task {
    yield* callLatent(this, "Pawn.TurnTo", [NewFocus]);
  }

  *TurnToward(NewTarget: Actor | null): Task {
    yield* callLatent(this, "Pawn.TurnToward", [NewTarget]);
  }

  LineOfSightTo(Other: Actor | null): boolean {
    return callNative(this, "Pawn.LineOfSightTo", [Other], false);
  }

  CanSee(Other: Actor | null): boolean {
    return callNative(this, "Pawn.CanSee", [Other], false);
  }

  FindPathTo(aPoint: Vector, bSinglePath?: boolean, bClearPaths?: boolean): Actor | null {
    return callNative(this, "Pawn.FindPathTo", [aPoint, bSinglePath, bClearPaths], null);
  }

  FindPathToward(anActor: Actor | null, bSinglePath?: boolean, bClearPaths?: boolean): Actor | null {
    return callNative(this, "Pawn.FindPathToward", [anActor, bSinglePath, bClearPaths], null);
  }

  FindRandomDest(bClearPaths?: boolean): NavigationPoint | null {
    return callNative(this, "Pawn.FindRandomDest", [bClearPaths], null);
  }

  EAdjustJump(): Vector {
    return callNative(this, "Pawn.EAdjustJump", [], ZERO);
  }

  pointReachable(aPoint: Vector): boolean {
    return callNative(this, "Pawn.pointReachable", [aPoint], false);
  }

  actorReachable(anActor: Actor | null): boolean {
    return callNative(this, "Pawn.actorReachable", [anActor], false);
  }

  PickWallAdjust(): boolean {
    return callNative(this, "Pawn.PickWallAdjust", [], false);
  }

  *WaitForLanding(): Task {
    yield* callLatent(this, "Pawn.WaitForLanding", []);
  }

  FindBestInventoryPath(MinWeight: Ref<number>, bPredictRespawns: boolean): Actor | null {
    return callNative(this, "Pawn.FindBestInventoryPath", [MinWeight, bPredictRespawns], null);
  }

  PickTarget(bestAim: Ref<number>, bestDist: Ref<number>, FireDir: Vector, projStart: Vector): Pawn | null {
    return callNative(this, "Pawn.PickTarget", [bestAim, bestDist, FireDir, projStart], null);
  }

  StopWaiting(): void {
    callNative(this, "Pawn.StopWaiting", []);
  }

  MayFall(): void {}

  ClientMessage(S: string, Type?: string, bBeep?: boolean): void {
    callNative(this, "Pawn.ClientMessage", [S, Type, bBeep]);
  }

  ReceiveLocalizedMessage(
    Message: typeof LocalMessage | null,
    Switch?: number,
    RelatedPRI_1?: PlayerReplicationInfo | null,
    RelatedPRI_2?: PlayerReplicationInfo | null,
    OptionalObject?: UObject | null,
  ): void {
    callNative(this, "Pawn.ReceiveLocalizedMessage", [Message, Switch, RelatedPRI_1, RelatedPRI_2, OptionalObject]);
  }

  PlayRecoil(Rate: number): void {}

  SpecialFire(): void {}

  CheckFutureSight(DeltaTime: number): boolean {
    return callNative(this, "Pawn.CheckFutureSight", [f32(DeltaTime)], false);
  }

  RestartPlayer(): void {}

  SendGlobalMessage(
    Recipient: PlayerReplicationInfo | null,
    MessageType: string,
    MessageID: number,
    Wait: number,
  ): void {
    callNative(this, "Pawn.SendGlobalMessage", [Recipient, MessageType, MessageID, f32(Wait)]);
  }

  SendTeamMessage(Recipient: PlayerReplicationInfo | null, MessageType: string, MessageID: number, Wait: number): void {
    callNative(this, "Pawn.SendTeamMessage", [Recipient, MessageType, MessageID, f32(Wait)]);
  }

  FearThisSpot(ASpot: Actor | null): void {}

  AddVelocity(NewVelocity: Vector): void {
    callNative(this, "Pawn.AddVelocity", [NewVelocity]);
  }

  ClientSetRotation(NewRotation: Rotator): void {
    callNative(this, "Pawn.ClientSetRotation", [NewRotation]);
  }

  ClientReStart(): void {
    callNative(this, "Pawn.ClientReStart", []);
  }

  ClientGameEnded(): void {
    callNative(this, "Pawn.ClientGameEnded", []);
  }

  NextItem(): void {
    callNative(this, "Pawn.NextItem", []);
  }

  FindInventoryType(DesiredClass: typeof UObject | null): Inventory | null {
    return callNative(this, "Pawn.FindInventoryType", [DesiredClass], null);
  }

  AddInventory(NewItem: Inventory | null): boolean {
    return callNative(this, "Pawn.AddInventory", [NewItem], false);
  }

  DeleteInventory(Item: Inventory | null): boolean {
    return callNative(this, "Pawn.DeleteInventory", [Item], false);
  }

  ChangedWeapon(): void {
    callNative(this, "Pawn.ChangedWeapon", []);
  }

  JumpOffPawn(): void {
    callNative(this, "Pawn.JumpOffPawn", []);
  }

  LongFall(): void {}

  PreSetMovement(): void {
    callNative(this, "Pawn.PreSetMovement", []);
  }

  static SetMultiSkin(SkinActor: Actor | null, SkinName: string, FaceName: string, TeamNum: number): void {
    callNative(this, "Pawn.SetMultiSkin", [SkinActor, SkinName, FaceName, TeamNum]);
  }

  static GetMultiSkin(SkinActor: Actor | null, SkinName: Ref<string>, FaceName: Ref<string>): void {
    callNative(this, "Pawn.GetMultiSkin", [SkinActor, SkinName, FaceName]);
  }

  static SetSkinElement(SkinActor: Actor | null, SkinNo: number, SkinName: string, DefaultSkinName: string): boolean {
    return callNative(this, "Pawn.SetSkinElement", [SkinActor, SkinNo, SkinName, DefaultSkinName], false);
  }

  PlayRunning(): void {}

  PlayWalking(): void {
    callNative(this, "Pawn.PlayWalking", []);
  }

  PlayWaiting(): void {}

  PlayMovingAttack(): void {
    callNative(this, "Pawn.PlayMovingAttack", []);
  }

  PlayWaitingAmbush(): void {
    callNative(this, "Pawn.PlayWaitingAmbush", []);
  }

  TweenToFighter(tweentime: number): void {}

  TweenToRunning(tweentime: number): void {
    callNative(this, "Pawn.TweenToRunning", [f32(tweentime)]);
  }

  TweenToWalking(tweentime: number): void {
    callNative(this, "Pawn.TweenToWalking", [f32(tweentime)]);
  }

  TweenToPatrolStop(tweentime: number): void {
    callNative(this, "Pawn.TweenToPatrolStop", [f32(tweentime)]);
  }

  TweenToWaiting(tweentime: number): void {
    callNative(this, "Pawn.TweenToWaiting", [f32(tweentime)]);
  }

  PlayThreatening(): void {
    callNative(this, "Pawn.PlayThreatening", []);
  }

  PlayPatrolStop(): void {
    callNative(this, "Pawn.PlayPatrolStop", []);
  }

  PlayTurning(): void {
    callNative(this, "Pawn.PlayTurning", []);
  }

  PlayBigDeath(DamageType_: string): void {}

  PlayHeadDeath(DamageType_: string): void {}

  PlayLeftDeath(DamageType_: string): void {}

  PlayRightDeath(DamageType_: string): void {}

  PlayGutDeath(DamageType_: string): void {}

  PlayDying(DamageType_: string, HitLoc: Vector): void {
    callNative(this, "Pawn.PlayDying", [DamageType_, HitLoc]);
  }

  PlayGutHit(tweentime: number): void {
    callNative(this, "Pawn.PlayGutHit", [f32(tweentime)]);
  }

  PlayHeadHit(tweentime: number): void {
    callNative(this, "Pawn.PlayHeadHit", [f32(tweentime)]);
  }

  PlayLeftHit(tweentime: number): void {
    callNative(this, "Pawn.PlayLeftHit", [f32(tweentime)]);
  }

  PlayRightHit(tweentime: number): void {
    callNative(this, "Pawn.PlayRightHit", [f32(tweentime)]);
  }

  FireWeapon(): void {}

  TraceShot(HitLocation: Ref<Vector>, HitNormal: Ref<Vector>, EndTrace: Vector, StartTrace: Vector): Actor | null {
    return callNative(this, "Pawn.TraceShot", [HitLocation, HitNormal, EndTrace, StartTrace], null);
  }

  AdjustHitLocation(HitLocation: Ref<Vector>, TraceDir: Vector): boolean {
    return callNative(this, "Pawn.AdjustHitLocation", [HitLocation, TraceDir], false);
  }

  PlayTakeHit(tweentime: number, HitLoc: Vector, damage: number): void {
    callNative(this, "Pawn.PlayTakeHit", [f32(tweentime), HitLoc, damage]);
  }

  PlayVictoryDance(): void {
    callNative(this, "Pawn.PlayVictoryDance", []);
  }

  PlayOutOfWater(): void {
    callNative(this, "Pawn.PlayOutOfWater", []);
  }

  PlayDive(): void {}

  TweenToFalling(): void {}

  PlayInAir(): void {}

  PlayDuck(): void {}

  PlayCrawling(): void {}

  PlayLanded(impactVel: number): void {
    callNative(this, "Pawn.PlayLanded", [f32(impactVel)]);
  }

  PlayFiring(): void {}

  PlayWeaponSwitch(NewWeapon: Weapon | null): void {}

  TweenToSwimming(tweentime: number): void {}

  PlayTakeHitSound(Damage: number, damageType: string, Mult: number): void {
    callNative(this, "Pawn.PlayTakeHitSound", [Damage, damageType, Mult]);
  }

  Gasp(): void {}

  StopFiring(): void {}

  ShakeView(shaketime: number, RollMag: number, vertmag: number): void {
    callNative(this, "Pawn.ShakeView", [f32(shaketime), f32(RollMag), f32(vertmag)]);
  }

  AdjustAim(
    projSpeed: number,
    projStart: Vector,
    aimerror: number,
    bLeadTarget: boolean,
    bWarnTarget: boolean,
  ): Rotator {
    return callNative(
      this,
      "Pawn.AdjustAim",
      [f32(projSpeed), projStart, aimerror, bLeadTarget, bWarnTarget],
      rot(0, 0, 0),
    );
  }

  AdjustToss(
    projSpeed: number,
    projStart: Vector,
    aimerror: number,
    bLeadTarget: boolean,
    bWarnTarget: boolean,
  ): Rotator {
    return callNative(
      this,
      "Pawn.AdjustToss",
      [f32(projSpeed), projStart, aimerror, bLeadTarget, bWarnTarget],
      rot(0, 0, 0),
    );
  }

  WarnTarget(shooter: Pawn | null, projSpeed: number, FireDir: Vector): void {}

  SetMovementPhysics(): void {}

  PlayHit(Damage: number, HitLocation: Vector, damageType: string, Momentum: Vector): void {
    callNative(this, "Pawn.PlayHit", [f32(Damage), HitLocation, damageType, Momentum]);
  }

  PlayDeathHit(Damage: number, HitLocation: Vector, damageType: string, Momentum: Vector): void {}

  Died(Killer: Pawn | null, damageType: string, HitLocation: Vector): void {
    callNative(this, "Pawn.Died", [Killer, damageType, HitLocation]);
  }

  Gibbed(damageType: string): boolean {
    return callNative(this, "Pawn.Gibbed", [damageType], false);
  }

  SpawnCarcass(): Carcass | null {
    return callNative(this, "Pawn.SpawnCarcass", [], null);
  }

  HearNoise(Loudness: number, NoiseMaker: Actor | null): void {}

  SeePlayer(Seen: Actor | null): void {}

  EnemyNotVisible(): void {}

  Killed(Killer: Pawn | null, Other: Pawn | null, damageType: string): void {
    callNative(this, "Pawn.Killed", [Killer, Other, damageType]);
  }

  KillMessage(damageType: string, Other: Pawn | null): string {
    return callNative(this, "Pawn.KillMessage", [damageType, Other], "");
  }

  damageAttitudeTo(Other: Pawn | null): void {
    callNative(this, "Pawn.damageAttitudeTo", [Other]);
  }

  FootZoneChange(newFootZone: ZoneInfo | null): void {
    callNative(this, "Pawn.FootZoneChange", [newFootZone]);
  }

  HeadZoneChange(newHeadZone: ZoneInfo | null): void {
    callNative(this, "Pawn.HeadZoneChange", [newHeadZone]);
  }

  SpeechTimer(): void {}

  PainTimer(): void {
    callNative(this, "Pawn.PainTimer", []);
  }

  CheckWaterJump(WallNormal: Ref<Vector>): boolean {
    return callNative(this, "Pawn.CheckWaterJump", [WallNormal], false);
  }

  SwitchToBestWeapon(): boolean {
    return callNative(this, "Pawn.SwitchToBestWeapon", [], false);
  }

  static {
    defineState(this, "Dying", {});
  }

  static {
    defineState(this, "GameEnded", {});
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.bCanTeleport = true;
    this.bStasis = true;
    this.bIsPawn = true;
    this.RemoteRole = ENetRole.ROLE_SimulatedProxy;
    this.bDirectional = true;
    this.bIsKillGoal = true;
    this.SoundRadius = 9;
    this.SoundVolume = 240;
    this.TransientSoundVolume = 2;
    this.bCollideActors = true;
    this.bCollideWorld = true;
    this.bBlockActors = true;
    this.bBlockPlayers = true;
    this.bProjTarget = true;
    this.bRotateToDesired = true;
    this.NetPriority = 2;
  }

  static {
    describe(this, { name: "Pawn", package: "Engine" });
  }
}

export const ELODSet = {
  LODSET_None: 0,
  LODSET_World: 1,
  LODSET_Skin: 2,
};
export type ELODSet = number;

export class Texture extends Bitmap {
  declare readonly Class: typeof Texture;
  Alpha = 0;
  DrawScale = 1;
  bInvisible = false;
  bNoSmooth = false;
  bUnlit = false;
  bMirrored = false;
  LODSet: ELODSet = 0;

  static {
    describe(this, { name: "Texture", package: "Engine" });
  }
}

export class Inventory extends Actor {
  declare readonly Class: typeof Inventory;
  AutoSwitchPriority = 0;
  InventoryGroup = 0;
  bActivatable = false;
  bDisplayableInv = false;
  bIsAnArmor = false;
  bMuzzleFlashParticles = false;
  bActive = false;
  bHeldItem = false;
  bTossedOut = false;
  PickupMessage = "";
  ItemName = "";
  RespawnTime = 0;
  PlayerViewScale = 1;
  BobDamping = 0;
  MaxDesireability = 0;
  MuzzleFlashScale = 0;
  PlayerViewOffset: Vector = ZERO;
  PlayerViewMesh: Mesh | null = null;
  PickupViewMesh: Mesh | null = null;
  ThirdPersonMesh: Mesh | null = null;
  MuzzleFlashMesh: Mesh | null = null;
  StatusIcon: Texture | null = null;
  MuzzleFlashTexture: Texture | null = null;
  Icon: Texture | null = null;
  ProtectionType1 = "None";
  ProtectionType2 = "None";
  Charge = 0;
  ArmorAbsorption = 0;
  AbsorptionPriority = 0;
  FlashCount = 0;
  OldFlashCount = 0;
  MuzzleFlashStyle: ERenderStyle = ERenderStyle.STY_None;
  PickupSound: Sound | null = null;
  ActivateSound: Sound | null = null;
  DeActivateSound: Sound | null = null;
  RespawnSound: Sound | null = null;
  PickupMessageClass: typeof LocalMessage | null = null;

  BotDesireability(Bot: Pawn | null): number {
    return f32(callNative(this, "Inventory.BotDesireability", [Bot], 0));
  }

  CalcDrawOffset(): Vector {
    return callNative(this, "Inventory.CalcDrawOffset", [], ZERO);
  }

  BecomePickup(): void {
    callNative(this, "Inventory.BecomePickup", []);
  }

  BecomeItem(): void {
    callNative(this, "Inventory.BecomeItem", []);
  }

  GiveTo(Other: Pawn | null): void {
    callNative(this, "Inventory.GiveTo", [Other]);
  }

  SpawnCopy(Other: Pawn | null): Inventory | null {
    return callNative(this, "Inventory.SpawnCopy", [Other], null);
  }

  SetRespawn(): void {
    callNative(this, "Inventory.SetRespawn", []);
  }

  Activate(): void {
    callNative(this, "Inventory.Activate", []);
  }

  HandlePickupQuery(Item: Inventory | null): boolean {
    return callNative(this, "Inventory.HandlePickupQuery", [Item], false);
  }

  DropFrom(StartLocation: Vector): void {
    callNative(this, "Inventory.DropFrom", [StartLocation]);
  }

  Fire(Value: number): void {
    callNative(this, "Inventory.Fire", [f32(Value)]);
  }

  AltFire(Value: number): void {
    callNative(this, "Inventory.AltFire", [f32(Value)]);
  }

  Use(User: Pawn | null): void {}

  ReduceDamage(Damage: number, DamageType_: string, HitLocation: Vector): number {
    return callNative(this, "Inventory.ReduceDamage", [Damage, DamageType_, HitLocation], 0);
  }

  OwnerJumped(): void {
    callNative(this, "Inventory.OwnerJumped", []);
  }

  ChangedWeapon(): void {
    callNative(this, "Inventory.ChangedWeapon", []);
  }

  SetOwnerDisplay(): void {
    callNative(this, "Inventory.SetOwnerDisplay", []);
  }

  static {
    defineState(this, "Pickup", {
      initial: true,
    });
  }

  static {
    defineState(this, "Activated", {});
  }

  static {
    defineState(this, "Sleeping", {});
  }

  static {
    defineState(this, "Idle2", {});
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.RemoteRole = ENetRole.ROLE_SimulatedProxy;
    this.DrawType = EDrawType.DT_Mesh;
    this.AmbientGlow = 255;
    this.bIsItemGoal = true;
    this.bTravel = true;
    this.CollisionRadius = 30;
    this.CollisionHeight = 30;
    this.bCollideActors = true;
    this.bFixedRotationDir = true;
    this.NetPriority = f32(1.4);
    this.NetUpdateFrequency = 10;
  }

  static {
    describe(this, { name: "Inventory", package: "Engine" });
  }
}

export class Mesh extends Primitive {
  declare readonly Class: typeof Mesh;

  static {
    describe(this, { name: "Mesh", package: "Engine" });
  }
}

export class Model extends Primitive {
  declare readonly Class: typeof Model;

  static {
    describe(this, { name: "Model", package: "Engine" });
  }
}

export class Decoration extends Actor {
  declare readonly Class: typeof Decoration;
  bPushable = false;
  bOnlyTriggerable = false;
  bBobbing = false;
  PushSound: Sound | null = null;
  EndPushSound: Sound | null = null;

  Drop(newVel: Vector): void {}

  skinnedFrag(
    FragType: typeof Fragment | null,
    FragSkin: Texture | null,
    Momentum: Vector,
    DSize: number,
    NumFrags: number,
  ): void {
    callNative(this, "Decoration.skinnedFrag", [FragType, FragSkin, Momentum, f32(DSize), NumFrags]);
  }

  Frag(FragType: typeof Fragment | null, Momentum: Vector, DSize: number, NumFrags: number): void {
    callNative(this, "Decoration.Frag", [FragType, Momentum, f32(DSize), NumFrags]);
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.bStasis = true;
  }

  static {
    describe(this, { name: "Decoration", package: "Engine" });
  }
}

export class NavigationPoint extends Actor {
  declare readonly Class: typeof NavigationPoint;
  taken = false;
  bSpecialCost = false;
  nextNavigationPoint: NavigationPoint | null = null;

  SpecialCost(Seeker: Pawn | null): number {
    return 0;
  }

  PlayTeleportEffect(Incoming: Actor | null, bOut: boolean): void {
    callNative(this, "NavigationPoint.PlayTeleportEffect", [Incoming, bOut]);
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.bHidden = true;
    this.bCollideWhenPlacing = true;
    this.CollisionRadius = 46;
    this.CollisionHeight = 50;
  }

  static {
    describe(this, { name: "NavigationPoint", package: "Engine" });
  }
}

export class Decal extends Actor {
  declare readonly Class: typeof Decal;
  MultiDecalLevel = 4;

  AttachDecal(TraceDistance: number, DecalDir?: Vector): Texture | null {
    return callNative(this, "Decal.AttachDecal", [f32(TraceDistance), DecalDir], null);
  }

  DetachDecal(): void {
    callNative(this, "Decal.DetachDecal", []);
  }

  AttachToSurface(): void {
    callNative(this, "Decal.AttachToSurface", []);
  }

  Update(L: Actor | null): void {}

  override defaultProperties(): void {
    super.defaultProperties();
    this.bHighDetail = true;
    this.bNetTemporary = true;
    this.bNetOptional = true;
    this.RemoteRole = ENetRole.ROLE_None;
    this.DrawType = EDrawType.DT_None;
    this.bUnlit = true;
    this.bGameRelevant = true;
  }

  static {
    describe(this, { name: "Decal", package: "Engine" });
  }
}

export class Class extends Field {
  declare readonly Class: typeof Class;

  static {
    describe(this, { name: "Class", package: "Core" });
  }
}

export class Enum extends Field {
  declare readonly Class: typeof Enum;

  static {
    describe(this, { name: "Enum", package: "Core" });
  }
}

export class Function extends Field {
  declare readonly Class: typeof Function;

  static {
    describe(this, { name: "Function", package: "Core" });
  }
}

export class Property extends Field {
  declare readonly Class: typeof Property;

  static {
    describe(this, { name: "Property", package: "Core" });
  }
}

export class StaticMesh extends Primitive {
  declare readonly Class: typeof StaticMesh;

  static {
    describe(this, { name: "StaticMesh", package: "Engine" });
  }
}

export class NetConnection extends Player {
  declare readonly Class: typeof NetConnection;
  Children: (ChildConnection | null)[] = [];

  static {
    describe(this, { name: "NetConnection", package: "Engine" });
  }
}

export class Viewport extends Player {
  declare readonly Class: typeof Viewport;

  static {
    describe(this, { name: "Viewport", package: "Engine" });
  }
}

export class ConvexVolume extends Primitive {
  declare readonly Class: typeof ConvexVolume;

  static {
    describe(this, { name: "ConvexVolume", package: "Engine" });
  }
}

export class FluidSurfacePrimitive extends Primitive {
  declare readonly Class: typeof FluidSurfacePrimitive;

  static {
    describe(this, { name: "FluidSurfacePrimitive", package: "Engine" });
  }
}

export class MeshInstance extends Primitive {
  declare readonly Class: typeof MeshInstance;

  static {
    describe(this, { name: "MeshInstance", package: "Engine" });
  }
}

export class TerrainPrimitive extends Primitive {
  declare readonly Class: typeof TerrainPrimitive;

  static {
    describe(this, { name: "TerrainPrimitive", package: "Engine" });
  }
}

export class HUD extends Actor {
  declare readonly Class: typeof HUD;
  HudMode = 0;
  Crosshair = 7;
  WhiteColor: Color = newColor();
  MainMenu: Menu | null = null;
  HUDMutator: Mutator | null = null;
  PlayerOwner: PlayerPawn | null = null;

  PostRender(Canvas_: Canvas | null): void {}

  Message(PRI: PlayerReplicationInfo | null, Msg: string, N: string): void {}

  LocalizedMessage(
    Message: typeof LocalMessage | null,
    Switch: number = 0,
    RelatedPRI_1: PlayerReplicationInfo | null = null,
    RelatedPRI_2: PlayerReplicationInfo | null = null,
    OptionalObject: UObject | null = null,
    CriticalString: string = "",
  ): void {}

  DisplayMessages(Canvas_: Canvas | null): boolean {
    return callNative(this, "HUD.DisplayMessages", [Canvas_], false);
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.bHidden = true;
    this.bAlwaysTick = true;
    this.RemoteRole = ENetRole.ROLE_SimulatedProxy;
  }

  static {
    describe(this, { name: "HUD", package: "Engine" });
  }
}

export class Keypoint extends Actor {
  declare readonly Class: typeof Keypoint;

  override defaultProperties(): void {
    super.defaultProperties();
    this.bHidden = true;
    this.CollisionRadius = 10;
    this.CollisionHeight = 10;
  }

  static {
    describe(this, { name: "Keypoint", package: "Engine" });
  }
}

export class Projectile extends Actor {
  declare readonly Class: typeof Projectile;
  Speed = 0;
  MaxSpeed = 2000;
  Damage = 0;
  MomentumTransfer = 0;
  MyDamageType = "None";
  SpawnSound: Sound | null = null;
  ImpactSound: Sound | null = null;
  MiscSound: Sound | null = null;
  ExplosionDecal: typeof Decal | null = null;

  ProcessTouch(Other: Actor | null, HitLocation: Vector): void {}

  Explode(HitLocation: Vector, HitNormal: Vector): void {
    callNative(this, "Projectile.Explode", [HitLocation, HitNormal]);
  }

  RandSpin(spinRate: number): void {
    callNative(this, "Projectile.RandSpin", [f32(spinRate)]);
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.bNetTemporary = true;
    this.bReplicateInstigator = true;
    this.Physics = EPhysics.PHYS_Projectile;
    this.LifeSpan = 140;
    this.TransientSoundPriority = 32;
    this.bDirectional = true;
    this.DrawType = EDrawType.DT_Mesh;
    this.bGameRelevant = true;
    this.bCollideActors = true;
    this.bCollideWorld = true;
    this.NetPriority = 2.5;
  }

  static {
    describe(this, { name: "Projectile", package: "Engine" });
  }
}

export class DamageType extends Actor {
  declare readonly Class: typeof DamageType;
  Name_ = "";
  AltName = "";
  ViewFlash = 0;
  ViewFog: Vector = ZERO;
  DamageEffect: typeof Effects | null = null;

  static DeathMessage(): string {
    return callNative(this, "DamageType.DeathMessage", [], "");
  }

  static {
    describe(this, { name: "DamageType", package: "Engine" });
  }
}

export class Effects extends Actor {
  declare readonly Class: typeof Effects;
  EffectSound1: Sound | null = null;
  bOnlyTriggerable = false;

  override defaultProperties(): void {
    super.defaultProperties();
    this.bNetTemporary = true;
    this.DrawType = EDrawType.DT_None;
    this.bGameRelevant = true;
  }

  static {
    describe(this, { name: "Effects", package: "Engine" });
  }
}

export class Triggers extends Actor {
  declare readonly Class: typeof Triggers;

  override defaultProperties(): void {
    super.defaultProperties();
    this.bHidden = true;
    this.TransientSoundPriority = 32;
    this.SoundPriority = 32;
    this.CollisionRadius = 40;
    this.CollisionHeight = 40;
    this.bCollideActors = true;
  }

  static {
    describe(this, { name: "Triggers", package: "Engine" });
  }
}

export class Light extends Actor {
  declare readonly Class: typeof Light;

  override defaultProperties(): void {
    super.defaultProperties();
    this.bHidden = true;
    this.CollisionRadius = 24;
    this.CollisionHeight = 24;
    this.LightBrightness = 64;
    this.LightSaturation = 255;
    this.LightRadius = 64;
    this.LightPeriod = 32;
    this.LightCone = 128;
    this.VolumeBrightness = 64;
  }

  static {
    describe(this, { name: "Light", package: "Engine" });
  }
}

export class Brush extends Actor {
  declare readonly Class: typeof Brush;

  override defaultProperties(): void {
    super.defaultProperties();
    this.bHidden = true;
    this.bEdShouldSnap = true;
    this.DrawType = EDrawType.DT_Brush;
    this.bFixedRotationDir = true;
  }

  static {
    describe(this, { name: "Brush", package: "Engine" });
  }
}

export class SpawnNotify extends Actor {
  declare readonly Class: typeof SpawnNotify;
  Next: SpawnNotify | null = null;

  override defaultProperties(): void {
    super.defaultProperties();
    this.bHidden = true;
    this.bAlwaysRelevant = true;
    this.bNetTemporary = true;
  }

  static {
    describe(this, { name: "SpawnNotify", package: "Engine" });
  }
}

export class Menu extends Actor {
  declare readonly Class: typeof Menu;

  static {
    describe(this, { name: "Menu", package: "Engine" });
  }
}

export class ReplicationInfo extends Info {
  declare readonly Class: typeof ReplicationInfo;

  override defaultProperties(): void {
    super.defaultProperties();
    this.bAlwaysRelevant = true;
  }

  static {
    describe(this, { name: "ReplicationInfo", package: "Engine" });
  }
}

export class ZoneInfo extends Info {
  declare readonly Class: typeof ZoneInfo;
  ZoneGravity: Vector = ZERO;
  ZoneVelocity: Vector = ZERO;
  ViewFlash: Vector = ZERO;
  ViewFog: Vector = ZERO;
  NumCarcasses = 0;
  DamagePerSec = 0;
  DamageType = "None";
  ZoneName = "";
  EntrySound: Sound | null = null;
  ExitSound: Sound | null = null;
  EntryActor: typeof Actor | null = null;
  ExitActor: typeof Actor | null = null;
  bWaterZone = false;
  bNeutralZone = false;
  bPainZone = false;
  bDestructive = false;

  ActorEntered(Other: Actor | null): void {
    callNative(this, "ZoneInfo.ActorEntered", [Other]);
  }

  ActorLeaving(Other: Actor | null): void {
    callNative(this, "ZoneInfo.ActorLeaving", [Other]);
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.bAlwaysRelevant = true;
    this.NetUpdateFrequency = 2;
  }

  static {
    describe(this, { name: "ZoneInfo", package: "Engine" });
  }
}

export class Teleporter extends NavigationPoint {
  declare readonly Class: typeof Teleporter;
  URL = "";
  bEnabled = true;

  override defaultProperties(): void {
    super.defaultProperties();
    this.RemoteRole = ENetRole.ROLE_SimulatedProxy;
    this.bDirectional = true;
    this.SoundVolume = 128;
    this.CollisionRadius = 18;
    this.CollisionHeight = 40;
    this.bCollideActors = true;
  }

  static {
    describe(this, { name: "Teleporter", package: "Engine" });
  }
}

export class LocalMessage extends Info {
  declare readonly Class: typeof LocalMessage;
  bComplexString = false;
  bIsSpecial = false;
  bIsUnique = false;
  bIsConsoleMessage = false;
  bFadeMessage = false;
  bBeep = false;
  bCenter = false;
  Lifetime = 3;
  DrawColor: Color = newColor();
  XPos = 0;
  YPos = 0;

  static RenderComplexMessage(
    Canvas_: Canvas | null,
    XL: Ref<number>,
    YL: Ref<number>,
    MessageString: string = "",
    Switch: number = 0,
    RelatedPRI_1: PlayerReplicationInfo | null = null,
    RelatedPRI_2: PlayerReplicationInfo | null = null,
    OptionalObject: UObject | null = null,
  ): void {}

  static GetString(
    Switch?: number,
    RelatedPRI_1?: PlayerReplicationInfo | null,
    RelatedPRI_2?: PlayerReplicationInfo | null,
    OptionalObject?: UObject | null,
  ): string {
    return callNative(this, "LocalMessage.GetString", [Switch, RelatedPRI_1, RelatedPRI_2, OptionalObject], "");
  }

  static AssembleString(
    myHUD: HUD | null,
    Switch?: number,
    RelatedPRI_1?: PlayerReplicationInfo | null,
    MessageString?: string,
  ): string {
    return callNative(this, "LocalMessage.AssembleString", [myHUD, Switch, RelatedPRI_1, MessageString], "");
  }

  static ClientReceive(
    P: PlayerPawn | null,
    Switch?: number,
    RelatedPRI_1?: PlayerReplicationInfo | null,
    RelatedPRI_2?: PlayerReplicationInfo | null,
    OptionalObject?: UObject | null,
  ): void {
    callNative(this, "LocalMessage.ClientReceive", [P, Switch, RelatedPRI_1, RelatedPRI_2, OptionalObject]);
  }

  static GetColor(
    Switch?: number,
    RelatedPRI_1?: PlayerReplicationInfo | null,
    RelatedPRI_2?: PlayerReplicationInfo | null,
  ): Color {
    return callNative(this, "LocalMessage.GetColor", [Switch, RelatedPRI_1, RelatedPRI_2], newColor());
  }

  static GetOffset(Switch: number, YL: number, ClipY: number): number {
    return f32(callNative(this, "LocalMessage.GetOffset", [Switch, f32(YL), f32(ClipY)], 0));
  }

  static {
    describe(this, { name: "LocalMessage", package: "Engine" });
  }
}

export class ScriptedTexture extends Texture {
  declare readonly Class: typeof ScriptedTexture;

  static {
    describe(this, { name: "ScriptedTexture", package: "Engine" });
  }
}

export class VoicePack extends Info {
  declare readonly Class: typeof VoicePack;

  static {
    describe(this, { name: "VoicePack", package: "Engine" });
  }
}

export class LocationID extends Keypoint {
  declare readonly Class: typeof LocationID;

  static {
    describe(this, { name: "LocationID", package: "Engine" });
  }
}

export class GameInfo extends Info {
  declare readonly Class: typeof GameInfo;
  Difficulty = 1;
  bNoMonsters = false;
  bHumansOnly = false;
  bRestartLevel = true;
  bPauseable = true;
  bCoopWeaponMode = false;
  bTeamGame = false;
  bDeathMatch = false;
  bLowGore = false;
  bCanChangeSkin = true;
  bVeryLowGore = false;
  bGameEnded = false;
  bLoggingGame = false;
  GameSpeed = 1;
  StartTime = 0;
  DefaultPlayerClass: typeof PlayerPawn | null = null;
  DefaultWeapon: typeof Weapon | null = null;
  MaxSpectators = 2;
  MaxPlayers = 16;
  ScoreBoardType: typeof ScoreBoard | null = null;
  GameMenuType: typeof Menu | null = null;
  BotMenuType = "";
  RulesMenuType = "";
  SettingsMenuType = "";
  GameUMenuType = "";
  MultiplayerUMenuType = "";
  GameOptionsMenuType = "";
  MapPrefix = "";
  BeaconName = "";
  HUDType: typeof HUD | null = null;
  MapListType: typeof MapList | null = null;
  EnteredMessage = "";
  GameName = "";
  NumPlayers = 0;
  DemoBuild = 0;
  DemoHasTuts = 0;
  BaseMutator: Mutator | null = null;
  GameReplicationInfoClass: typeof GameReplicationInfo | null = null;
  GameReplicationInfo: GameReplicationInfo | null = null;
  LocalLog: StatLog | null = null;
  WorldLog: StatLog | null = null;

  InitGameReplicationInfo(): void {
    callNative(this, "GameInfo.InitGameReplicationInfo", []);
  }

  GetRules(): string {
    return callNative(this, "GameInfo.GetRules", [], "");
  }

  SetPause(bPause: boolean, P: PlayerPawn | null): boolean {
    return callNative(this, "GameInfo.SetPause", [bPause, P], false);
  }

  LogGameParameters(StatLog_: StatLog | null): void {
    callNative(this, "GameInfo.LogGameParameters", [StatLog_]);
  }

  SetGameSpeed(T: number): void {
    callNative(this, "GameInfo.SetGameSpeed", [f32(T)]);
  }

  static ResetGame(): void {}

  IsRelevant(Other: Actor | null): boolean {
    return callNative(this, "GameInfo.IsRelevant", [Other], false);
  }

  ParseOption(Options: string, InKey: string): string {
    return callNative(this, "GameInfo.ParseOption", [Options, InKey], "");
  }

  InitGame(Options: string, Error: Ref<string>): void {
    callNative(this, "GameInfo.InitGame", [Options, Error]);
  }

  Login(Portal: string, Options: string, Error: Ref<string>, SpawnClass: typeof PlayerPawn | null): PlayerPawn | null {
    return callNative(this, "GameInfo.Login", [Portal, Options, Error, SpawnClass], null);
  }

  PostLogin(NewPlayer: PlayerPawn | null): void {
    callNative(this, "GameInfo.PostLogin", [NewPlayer]);
  }

  AddBot(): boolean {
    return false;
  }

  Logout(Exiting: Pawn | null): void {
    callNative(this, "GameInfo.Logout", [Exiting]);
  }

  AcceptInventory(PlayerPawn_: Pawn | null): void {
    callNative(this, "GameInfo.AcceptInventory", [PlayerPawn_]);
  }

  AddDefaultInventory(PlayerPawn_: Pawn | null): void {
    callNative(this, "GameInfo.AddDefaultInventory", [PlayerPawn_]);
  }

  FindPlayerStart(Player_: Pawn | null, InTeam?: number, incomingName?: string): NavigationPoint | null {
    return callNative(this, "GameInfo.FindPlayerStart", [Player_, InTeam, incomingName], null);
  }

  RestartPlayer(aPlayer: Pawn | null): boolean {
    return callNative(this, "GameInfo.RestartPlayer", [aPlayer], false);
  }

  Killed(Killer: Pawn | null, Other: Pawn | null, damageType: string): void {
    callNative(this, "GameInfo.Killed", [Killer, Other, damageType]);
  }

  ScoreKill(Killer: Pawn | null, Other: Pawn | null): void {
    callNative(this, "GameInfo.ScoreKill", [Killer, Other]);
  }

  static KillMessage(damageType: string, Other: Pawn | null): string {
    return callNative(this, "GameInfo.KillMessage", [damageType, Other], "");
  }

  CanSpectate(Viewer: Pawn | null, ViewTarget: Actor | null): boolean {
    return callNative(this, "GameInfo.CanSpectate", [Viewer, ViewTarget], false);
  }

  ReduceDamage(Damage: number, DamageType_: string, injured: Pawn | null, instigatedBy: Pawn | null): number {
    return callNative(this, "GameInfo.ReduceDamage", [Damage, DamageType_, injured, instigatedBy], 0);
  }

  ShouldRespawn(Other: Actor | null): boolean {
    return callNative(this, "GameInfo.ShouldRespawn", [Other], false);
  }

  DiscardInventory(Other: Pawn | null): void {
    callNative(this, "GameInfo.DiscardInventory", [Other]);
  }

  PlayerJumpZScaling(): number {
    return f32(callNative(this, "GameInfo.PlayerJumpZScaling", [], 0));
  }

  ChangeName(Other: Pawn | null, S: string, bNameChange: boolean): void {
    callNative(this, "GameInfo.ChangeName", [Other, S, bNameChange]);
  }

  ChangeTeam(Other: Pawn | null, N: number): boolean {
    return callNative(this, "GameInfo.ChangeTeam", [Other, N], false);
  }

  PlaySpawnEffect(Inv: Inventory | null): number {
    return f32(callNative(this, "GameInfo.PlaySpawnEffect", [Inv], 0));
  }

  static PlayerKillMessage(damageType: string, Other: PlayerReplicationInfo | null): string {
    return callNative(this, "GameInfo.PlayerKillMessage", [damageType, Other], "");
  }

  PlayTeleportEffect(Incoming: Actor | null, bOut: boolean, bSound: boolean): void {}

  RestartGame(): void {
    callNative(this, "GameInfo.RestartGame", []);
  }

  EndGame(Reason: string): void {
    callNative(this, "GameInfo.EndGame", [Reason]);
  }

  SetEndCams(Reason: string): boolean {
    return callNative(this, "GameInfo.SetEndCams", [Reason], false);
  }

  static {
    describe(this, { name: "GameInfo", package: "Engine" });
  }
}

export class Weapon extends Inventory {
  declare readonly Class: typeof Weapon;
  AmmoName: typeof Ammo | null = null;
  PickupAmmoCount = 0;
  FlashS = 0;
  AmmoType: Ammo | null = null;
  bPointing = false;
  bChangeWeapon = false;
  bHideWeapon = false;
  bInstantHit = false;
  bAltInstantHit = false;
  bWarnTarget = false;
  bAltWarnTarget = false;
  bSplashDamage = false;
  bWeaponStay = false;
  bOwnsCrosshair = false;
  bMeleeWeapon = false;
  bRapidFire = false;
  bDrawMuzzleFlash = false;
  FiringSpeed = 0;
  ShakeMag = 300;
  ShakeTime = 0;
  ShakeVert = 5;
  AIRating = 0;
  RefireRate = 0;
  AltRefireRate = 0;
  MuzzleScale = 4;
  FlashY = 0;
  FlashO = 0;
  FlashC = 0;
  FlashLength = 0;
  FireOffset: Vector = ZERO;
  ProjectileClass: typeof Projectile | null = null;
  AltProjectileClass: typeof Projectile | null = null;
  MyDamageType = "None";
  ProjectileSpeed = 1000;
  AltProjectileSpeed = 1000;
  AimError = 550;
  FireSound: Sound | null = null;
  AltFireSound: Sound | null = null;
  CockingSound: Sound | null = null;
  SelectSound: Sound | null = null;
  Misc1Sound: Sound | null = null;
  Misc2Sound: Sound | null = null;
  DeathMessage = "";
  NameColor: Color = newColor();
  AdjustedAim: Rotator = rot(0, 0, 0);
  bMuzzleFlash = 0;
  MFTexture: Texture | null = null;

  SetWeaponStay(): void {
    callNative(this, "Weapon.SetWeaponStay", []);
  }

  RateSelf(bUseAltMode: Ref<number>): number {
    return f32(callNative(this, "Weapon.RateSelf", [bUseAltMode], 0));
  }

  SuggestAttackStyle(): number {
    return f32(callNative(this, "Weapon.SuggestAttackStyle", [], 0));
  }

  SuggestDefenseStyle(): number {
    return f32(callNative(this, "Weapon.SuggestDefenseStyle", [], 0));
  }

  PostRender(Canvas_: Canvas | null): void {}

  setHand(Hand: number): void {
    callNative(this, "Weapon.setHand", [f32(Hand)]);
  }

  SetSwitchPriority(Other: Pawn | null): void {
    callNative(this, "Weapon.SetSwitchPriority", [Other]);
  }

  GiveAmmo(Other: Pawn | null): void {
    callNative(this, "Weapon.GiveAmmo", [Other]);
  }

  WeaponSet(Other: Pawn | null): boolean {
    return callNative(this, "Weapon.WeaponSet", [Other], false);
  }

  CheckVisibility(): void {
    callNative(this, "Weapon.CheckVisibility", []);
  }

  ClientFire(Value: number): boolean {
    return callNative(this, "Weapon.ClientFire", [f32(Value)], false);
  }

  ForceFire(): void {
    callNative(this, "Weapon.ForceFire", []);
  }

  ForceAltFire(): void {
    callNative(this, "Weapon.ForceAltFire", []);
  }

  ClientAltFire(Value: number): boolean {
    return callNative(this, "Weapon.ClientAltFire", [f32(Value)], false);
  }

  PlayFiring(): void {}

  PlayAltFiring(): void {}

  ProjectileFire(ProjClass: typeof Projectile | null, ProjSpeed: number, bWarn: boolean): Projectile | null {
    return callNative(this, "Weapon.ProjectileFire", [ProjClass, f32(ProjSpeed), bWarn], null);
  }

  TraceFire(Accuracy: number): void {
    callNative(this, "Weapon.TraceFire", [f32(Accuracy)]);
  }

  ProcessTraceHit(Other: Actor | null, HitLocation: Vector, HitNormal: Vector, X: Vector, Y: Vector, Z: Vector): void {}

  Finish(): void {
    callNative(this, "Weapon.Finish", []);
  }

  PutDown(): boolean {
    return callNative(this, "Weapon.PutDown", [], false);
  }

  TweenDown(): void {
    callNative(this, "Weapon.TweenDown", []);
  }

  PlaySelect(): void {
    callNative(this, "Weapon.PlaySelect", []);
  }

  PlayPostSelect(): void {}

  PlayIdleAnim(): void {}

  static {
    defineState(this, "NormalFire", {});
  }

  static {
    defineState(this, "AltFiring", {});
  }

  static {
    defineState(this, "Idle", {});
  }

  static {
    defineState(this, "Active", {});
  }

  static {
    defineState(this, "DownWeapon", {});
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.AutoSwitchPriority = 1;
    this.InventoryGroup = 1;
    this.RespawnTime = 30;
    this.bNoSmooth = true;
  }

  static {
    describe(this, { name: "Weapon", package: "Engine" });
  }
}

export class Carcass extends Decoration {
  declare readonly Class: typeof Carcass;
  bPlayerCarcass = false;
  bDecorative = true;
  flies = 0;
  bReducedHeight = false;
  CumulativeDamage = 0;
  PlayerOwner: PlayerReplicationInfo | null = null;
  Bugs: Pawn | null = null;

  CreateReplacement(): void {
    callNative(this, "Carcass.CreateReplacement", []);
  }

  Initfor(Other: Actor | null): void {}

  ChunkUp(Damage: number): void {
    callNative(this, "Carcass.ChunkUp", [Damage]);
  }

  static AllowChunk(N: number, A: string): boolean {
    return callNative(this, "Carcass.AllowChunk", [N, A], false);
  }

  static {
    defineState(this, "Dying", {
      initial: true,
    });
  }

  static {
    defineState(this, "Dead", {});
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.Physics = EPhysics.PHYS_Falling;
    this.LifeSpan = 180;
    this.DrawType = EDrawType.DT_Mesh;
    this.CollisionRadius = 18;
    this.CollisionHeight = 4;
    this.bCollideActors = true;
    this.bCollideWorld = true;
    this.bProjTarget = true;
    this.Mass = 180;
    this.Buoyancy = 105;
  }

  static {
    describe(this, { name: "Carcass", package: "Engine" });
  }
}

export class ArrayProperty extends Property {
  declare readonly Class: typeof ArrayProperty;

  static {
    describe(this, { name: "ArrayProperty", package: "Core" });
  }
}

export class BoolProperty extends Property {
  declare readonly Class: typeof BoolProperty;

  static {
    describe(this, { name: "BoolProperty", package: "Core" });
  }
}

export class ByteProperty extends Property {
  declare readonly Class: typeof ByteProperty;

  static {
    describe(this, { name: "ByteProperty", package: "Core" });
  }
}

export class ClassProperty extends Property {
  declare readonly Class: typeof ClassProperty;

  static {
    describe(this, { name: "ClassProperty", package: "Core" });
  }
}

export class FloatProperty extends Property {
  declare readonly Class: typeof FloatProperty;

  static {
    describe(this, { name: "FloatProperty", package: "Core" });
  }
}

export class IntProperty extends Property {
  declare readonly Class: typeof IntProperty;

  static {
    describe(this, { name: "IntProperty", package: "Core" });
  }
}

export class NameProperty extends Property {
  declare readonly Class: typeof NameProperty;

  static {
    describe(this, { name: "NameProperty", package: "Core" });
  }
}

export class ObjectProperty extends Property {
  declare readonly Class: typeof ObjectProperty;

  static {
    describe(this, { name: "ObjectProperty", package: "Core" });
  }
}

export class StrProperty extends Property {
  declare readonly Class: typeof StrProperty;

  static {
    describe(this, { name: "StrProperty", package: "Core" });
  }
}

export class StructProperty extends Property {
  declare readonly Class: typeof StructProperty;

  static {
    describe(this, { name: "StructProperty", package: "Core" });
  }
}

export class LodMesh extends Mesh {
  declare readonly Class: typeof LodMesh;

  static {
    describe(this, { name: "LodMesh", package: "Engine" });
  }
}

export class ChildConnection extends NetConnection {
  declare readonly Class: typeof ChildConnection;
  Parent: NetConnection | null = null;

  static {
    describe(this, { name: "ChildConnection", package: "Engine" });
  }
}

export class PlayerPawn extends Pawn {
  declare readonly Class: typeof PlayerPawn;
  Player: Player | null = null;
  Password = "";
  ProgressMessage: string[] = filled(8, "");
  ViewTarget: Actor | null = null;
  myHUD: HUD | null = null;
  Scoring: ScoreBoard | null = null;
  HUDType: typeof HUD | null = null;
  ScoringType: typeof ScoreBoard | null = null;
  DesiredFOV = 106;
  DefaultFOV = 106;
  shakevert = 0;
  Handedness = -1;
  aForward = 0;
  aStrafe = 0;
  aLookUp = 0;
  ProgressTimeOut = 0;
  shakemag = 0;
  CarcassType: typeof Carcass | null = null;
  JumpSound: Sound | null = null;
  bAdmin = false;
  bIsCrouching = false;
  bAnimTransition = false;
  bShowScores = false;
  bShowMenu = false;
  bPressedJump = false;
  bUpdatePosition = false;
  bReadyToPlay = false;
  bMessageBeep = true;
  bSinglePlayer_ = false;
  GameReplicationInfo: GameReplicationInfo | null = null;

  ClientTravel(URL: string, TravelType: ETravelType, bItems: boolean): void {
    callNative(this, "PlayerPawn.ClientTravel", [URL, TravelType, bItems]);
  }

  ResetKeyboard(): void {
    callNative(this, "PlayerPawn.ResetKeyboard", []);
  }

  UpdateURL(NewOption: string, NewValue: string, bSaveDefault: boolean): void {
    callNative(this, "PlayerPawn.UpdateURL", [NewOption, NewValue, bSaveDefault]);
  }

  GetDefaultURL(Option: string): string {
    return callNative(this, "PlayerPawn.GetDefaultURL", [Option], "");
  }

  GetEntryLevel(): LevelInfo | null {
    return callNative(this, "PlayerPawn.GetEntryLevel", [], null);
  }

  GetPlayerNetworkAddress(): string {
    return callNative(this, "PlayerPawn.GetPlayerNetworkAddress", [], "");
  }

  CopyToClipboard(Text: string): void {
    callNative(this, "PlayerPawn.CopyToClipboard", [Text]);
  }

  Ping(): void {
    callNative(this, "PlayerPawn.Ping", []);
  }

  ViewPlayerNum(num?: number): void {
    callNative(this, "PlayerPawn.ViewPlayerNum", [num]);
  }

  Profile(): void {
    callNative(this, "PlayerPawn.Profile", []);
  }

  Admin(CommandLine: string): void {
    callNative(this, "PlayerPawn.Admin", [CommandLine]);
  }

  PlayerList(): void {
    callNative(this, "PlayerPawn.PlayerList", []);
  }

  PlayBeepSound(): void {}

  ServerMove(
    TimeStamp: number,
    InAccel: Vector,
    ClientLoc: Vector,
    NewbRun: boolean,
    NewbDuck: boolean,
    NewbJumpStatus: boolean,
    bFired: boolean,
    bAltFired: boolean,
    bForceFire: boolean,
    bForceAltFire: boolean,
    DodgeMove: EDodgeDir,
    ClientRoll: number,
    View: number,
    OldTimeDelta?: number,
    OldAccel?: number,
  ): void {
    callNative(this, "PlayerPawn.ServerMove", [
      f32(TimeStamp),
      InAccel,
      ClientLoc,
      NewbRun,
      NewbDuck,
      NewbJumpStatus,
      bFired,
      bAltFired,
      bForceFire,
      bForceAltFire,
      DodgeMove,
      ClientRoll,
      View,
      OldTimeDelta,
      OldAccel,
    ]);
  }

  ProcessMove(DeltaTime: number, newAccel: Vector, DodgeMove: EDodgeDir, DeltaRot: Rotator): void {
    callNative(this, "PlayerPawn.ProcessMove", [f32(DeltaTime), newAccel, DodgeMove, DeltaRot]);
  }

  ClientUpdatePosition(): void {
    callNative(this, "PlayerPawn.ClientUpdatePosition", []);
  }

  ReplicateMove(DeltaTime: number, NewAccel: Vector, DodgeMove: EDodgeDir, DeltaRot: Rotator): void {
    callNative(this, "PlayerPawn.ReplicateMove", [f32(DeltaTime), NewAccel, DodgeMove, DeltaRot]);
  }

  SetFOVAngle(newFOV: number): void {
    callNative(this, "PlayerPawn.SetFOVAngle", [f32(newFOV)]);
  }

  ClientFlash(scale: number, fog: Vector): void {
    callNative(this, "PlayerPawn.ClientFlash", [f32(scale), fog]);
  }

  ClientInstantFlash(scale: number, fog: Vector): void {
    callNative(this, "PlayerPawn.ClientInstantFlash", [f32(scale), fog]);
  }

  ClientPlaySound(ASound: Sound | null, bInterrupt?: boolean, bVolumeControl?: boolean): void {
    callNative(this, "PlayerPawn.ClientPlaySound", [ASound, bInterrupt, bVolumeControl]);
  }

  ServerReStartPlayer(): void {
    callNative(this, "PlayerPawn.ServerReStartPlayer", []);
  }

  Jump(F?: number): void {
    callNative(this, "PlayerPawn.Jump", [F]);
  }

  Taunt(Sequence: string): void {
    callNative(this, "PlayerPawn.Taunt", [Sequence]);
  }

  CallForHelp(): void {
    callNative(this, "PlayerPawn.CallForHelp", []);
  }

  Grab(): void {
    callNative(this, "PlayerPawn.Grab", []);
  }

  Speech(Type: number, Index: number, Callsign: number): void {
    callNative(this, "PlayerPawn.Speech", [Type, Index, Callsign]);
  }

  PlayChatting(): void {}

  Say(Msg: string): void {
    callNative(this, "PlayerPawn.Say", [Msg]);
  }

  TeamSay(Msg: string): void {
    callNative(this, "PlayerPawn.TeamSay", [Msg]);
  }

  ThrowWeapon(): void {
    callNative(this, "PlayerPawn.ThrowWeapon", []);
  }

  NextWeapon(): void {
    callNative(this, "PlayerPawn.NextWeapon", []);
  }

  SetPause(bPause: boolean): boolean {
    return callNative(this, "PlayerPawn.SetPause", [bPause], false);
  }

  Pause(): void {
    callNative(this, "PlayerPawn.Pause", []);
  }

  PostRender(Canvas_: Canvas | null): void {
    callNative(this, "PlayerPawn.PostRender", [Canvas_]);
  }

  SwitchWeapon(F: number): void {
    callNative(this, "PlayerPawn.SwitchWeapon", [F]);
  }

  GetWeapon(NewWeaponClass: typeof Weapon | null): void {
    callNative(this, "PlayerPawn.GetWeapon", [NewWeaponClass]);
  }

  Fire(F?: number): void {
    callNative(this, "PlayerPawn.Fire", [F]);
  }

  AltFire(F?: number): void {
    callNative(this, "PlayerPawn.AltFire", [F]);
  }

  Suicide(): void {
    callNative(this, "PlayerPawn.Suicide", []);
  }

  ReplaceText(Text: Ref<string>, Replace: string, With: string): void {
    callNative(this, "PlayerPawn.ReplaceText", [Text, Replace, With]);
  }

  Name_(S: string): void {
    callNative(this, "PlayerPawn.Name", [S]);
  }

  ChangeName(S: string): void {
    callNative(this, "PlayerPawn.ChangeName", [S]);
  }

  ChangeTeam(N: number): void {
    callNative(this, "PlayerPawn.ChangeTeam", [N]);
  }

  SetHand(S: string): void {
    callNative(this, "PlayerPawn.SetHand", [S]);
  }

  ShowScores(): void {
    callNative(this, "PlayerPawn.ShowScores", []);
  }

  ClearProgressMessages(): void {
    callNative(this, "PlayerPawn.ClearProgressMessages", []);
  }

  Fly(): void {
    callNative(this, "PlayerPawn.Fly", []);
  }

  SetWeaponStay(B: boolean): void {
    callNative(this, "PlayerPawn.SetWeaponStay", [B]);
  }

  Walk(): void {
    callNative(this, "PlayerPawn.Walk", []);
  }

  Summon(ClassName: string): void {
    callNative(this, "PlayerPawn.Summon", [ClassName]);
  }

  Possess(): void {
    callNative(this, "PlayerPawn.Possess", []);
  }

  PlayerTick(Time: number): void {
    callNative(this, "PlayerPawn.PlayerTick", [f32(Time)]);
  }

  PlayDodge(DodgeMove: EDodgeDir): void {
    callNative(this, "PlayerPawn.PlayDodge", [DodgeMove]);
  }

  PlaySwimming(): void {
    callNative(this, "PlayerPawn.PlaySwimming", []);
  }

  PlayFeignDeath(): void {}

  PlayRising(): void {}

  AttitudeTo(Other: Pawn | null): EAttitude {
    return callNative(this, "PlayerPawn.AttitudeTo", [Other], 0);
  }

  PlayerCalcView(ViewActor: Ref<Actor | null>, CameraLocation: Ref<Vector>, CameraRotation: Ref<Rotator>): void {
    callNative(this, "PlayerPawn.PlayerCalcView", [ViewActor, CameraLocation, CameraRotation]);
  }

  ViewFlash(DeltaTime: number): void {
    callNative(this, "PlayerPawn.ViewFlash", [f32(DeltaTime)]);
  }

  UpdateRotation(DeltaTime: number, maxPitch: number): void {
    callNative(this, "PlayerPawn.UpdateRotation", [f32(DeltaTime), f32(maxPitch)]);
  }

  static {
    defineState(this, "InvalidState", {
      initial: true,
    });
  }

  static {
    defineState(this, "PlayerWalking", {});
  }

  static {
    defineState(this, "FeigningDeath", {});
  }

  static {
    defineState(this, "PlayerSwimming", {});
  }

  static {
    defineState(this, "PlayerFlying", {});
  }

  static {
    defineState(this, "CheatFlying", {});
  }

  static {
    defineState(this, "PlayerWaiting", {});
  }

  static {
    defineState(this, "PlayerSpectating", {});
  }

  static {
    defineState(this, "PlayerWaking", {});
  }

  static {
    defineState(this, "Dying", {});
  }

  static {
    defineState(this, "GameEnded", {});
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.bIsPlayer = true;
    this.bCanJump = true;
    this.SightRadius = 4100;
    this.bTravel = true;
    this.NetPriority = 3;
  }

  static {
    describe(this, { name: "PlayerPawn", package: "Engine" });
  }
}

export class ScoreBoard extends Info {
  declare readonly Class: typeof ScoreBoard;
  RegFont: Font | null = null;

  ShowScores(Canvas_: Canvas | null): void {}

  static {
    describe(this, { name: "ScoreBoard", package: "Engine" });
  }
}

export class Mutator extends Info {
  declare readonly Class: typeof Mutator;
  NextMutator: Mutator | null = null;
  DefaultWeapon: typeof Weapon | null = null;

  PostRender(Canvas_: Canvas | null): void {}

  ModifyPlayer(Other: Pawn | null): void {
    callNative(this, "Mutator.ModifyPlayer", [Other]);
  }

  HandleRestartGame(): boolean {
    return callNative(this, "Mutator.HandleRestartGame", [], false);
  }

  HandleEndGame(): boolean {
    return callNative(this, "Mutator.HandleEndGame", [], false);
  }

  HandlePickupQuery(Other: Pawn | null, item: Inventory | null, bAllowPickup: Ref<number>): boolean {
    return callNative(this, "Mutator.HandlePickupQuery", [Other, item, bAllowPickup], false);
  }

  HandlePauseRequest(Other: PlayerPawn | null): boolean {
    return callNative(this, "Mutator.HandlePauseRequest", [Other], false);
  }

  PreventDeath(Killed: Pawn | null, Killer: Pawn | null, damageType: string, HitLocation: Vector): boolean {
    return callNative(this, "Mutator.PreventDeath", [Killed, Killer, damageType, HitLocation], false);
  }

  ModifyLogin(SpawnClass: Ref<typeof PlayerPawn | null>, Portal: Ref<string>, Options: Ref<string>): void {
    callNative(this, "Mutator.ModifyLogin", [SpawnClass, Portal, Options]);
  }

  ScoreKill(Killer: Pawn | null, Other: Pawn | null): void {
    callNative(this, "Mutator.ScoreKill", [Killer, Other]);
  }

  MutatedDefaultWeapon(): typeof Weapon | null {
    return callNative(this, "Mutator.MutatedDefaultWeapon", [], null);
  }

  MyDefaultWeapon(): typeof Weapon | null {
    return callNative(this, "Mutator.MyDefaultWeapon", [], null);
  }

  AddMutator(M: Mutator | null): void {
    callNative(this, "Mutator.AddMutator", [M]);
  }

  ReplaceWith(Other: Actor | null, aClassName: string): boolean {
    return callNative(this, "Mutator.ReplaceWith", [Other, aClassName], false);
  }

  AlwaysKeep(Other: Actor | null): boolean {
    return callNative(this, "Mutator.AlwaysKeep", [Other], false);
  }

  IsRelevant(Other: Actor | null, bSuperRelevant: Ref<number>): boolean {
    return callNative(this, "Mutator.IsRelevant", [Other, bSuperRelevant], false);
  }

  CheckReplacement(Other: Actor | null, bSuperRelevant: Ref<number>): boolean {
    return callNative(this, "Mutator.CheckReplacement", [Other, bSuperRelevant], false);
  }

  Mutate(MutateString: string, Sender: PlayerPawn | null): void {
    callNative(this, "Mutator.Mutate", [MutateString, Sender]);
  }

  MutatorTakeDamage(
    ActualDamage: Ref<number>,
    Victim: Pawn | null,
    InstigatedBy: Pawn | null,
    HitLocation: Ref<Vector>,
    Momentum: Ref<Vector>,
    DamageType_: string,
  ): void {
    callNative(this, "Mutator.MutatorTakeDamage", [
      ActualDamage,
      Victim,
      InstigatedBy,
      HitLocation,
      Momentum,
      DamageType_,
    ]);
  }

  MutatorTeamMessage(
    Sender: Actor | null,
    Receiver: Pawn | null,
    PRI: PlayerReplicationInfo | null,
    S: string,
    Type: string,
    bBeep?: boolean,
  ): boolean {
    return callNative(this, "Mutator.MutatorTeamMessage", [Sender, Receiver, PRI, S, Type, bBeep], false);
  }

  MutatorBroadcastMessage(
    Sender: Actor | null,
    Receiver: Pawn | null,
    Msg: Ref<string>,
    bBeep?: boolean,
    Type?: Ref<string>,
  ): boolean {
    return callNative(this, "Mutator.MutatorBroadcastMessage", [Sender, Receiver, Msg, bBeep, Type], false);
  }

  MutatorBroadcastLocalizedMessage(
    Sender: Actor | null,
    Receiver: Pawn | null,
    Message: Ref<typeof LocalMessage | null>,
    Switch?: Ref<number>,
    RelatedPRI_1?: Ref<PlayerReplicationInfo | null>,
    RelatedPRI_2?: Ref<PlayerReplicationInfo | null>,
    OptionalObject?: Ref<UObject | null>,
  ): boolean {
    return callNative(
      this,
      "Mutator.MutatorBroadcastLocalizedMessage",
      [Sender, Receiver, Message, Switch, RelatedPRI_1, RelatedPRI_2, OptionalObject],
      false,
    );
  }

  RegisterHUDMutator(): void {
    callNative(this, "Mutator.RegisterHUDMutator", []);
  }

  static {
    describe(this, { name: "Mutator", package: "Engine" });
  }
}

export class Pickup extends Inventory {
  declare readonly Class: typeof Pickup;
  Inv: Inventory | null = null;
  ExpireMessage = "";
  bAutoActivate = false;

  PickupFunction(Other: Pawn | null): void {}

  UsedUp(): void {
    callNative(this, "Pickup.UsedUp", []);
  }

  static {
    defineState(this, "Pickup", {
      initial: true,
    });
  }

  static {
    defineState(this, "Activated", {});
  }

  static {
    describe(this, { name: "Pickup", package: "Engine" });
  }
}

export class PlayerStart extends NavigationPoint {
  declare readonly Class: typeof PlayerStart;
  TeamNumber = 0;
  bEnabled = true;

  override defaultProperties(): void {
    super.defaultProperties();
    this.bDirectional = true;
    this.SoundVolume = 128;
    this.CollisionRadius = 18;
    this.CollisionHeight = 40;
  }

  static {
    describe(this, { name: "PlayerStart", package: "Engine" });
  }
}

export const ETriggerType = {
  TT_PlayerProximity: 0,
  TT_PawnProximity: 1,
  TT_ClassProximity: 2,
  TT_AnyProximity: 3,
  TT_Shoot: 4,
};
export type ETriggerType = number;

export class Trigger extends Triggers {
  declare readonly Class: typeof Trigger;
  TriggerType: ETriggerType = 0;
  Message = "";
  bTriggerOnceOnly = false;
  bInitiallyActive = true;

  IsRelevant(Other: Actor | null): boolean {
    return callNative(this, "Trigger.IsRelevant", [Other], false);
  }

  static {
    describe(this, { name: "Trigger", package: "Engine" });
  }
}

export class Mover extends Brush {
  declare readonly Class: typeof Mover;
  KeyNum = 0;
  NumKeys = 2;
  MoveTime = 1;
  DelayTime = 0;
  bTriggerOnceOnly = false;
  bSlave = false;
  bDamageTriggered = false;
  SavedTrigger: Actor | null = null;
  Leader: Mover | null = null;
  OpeningSound: Sound | null = null;
  ClosingSound: Sound | null = null;
  MoveAmbientSound: Sound | null = null;
  bOpening = false;
  bDelaying = false;

  HandleDoor(Other: Pawn | null): boolean {
    return callNative(this, "Mover.HandleDoor", [Other], false);
  }

  InterpolateTo(NewKeyNum: number, Seconds: number): void {
    callNative(this, "Mover.InterpolateTo", [NewKeyNum, f32(Seconds)]);
  }

  FinishedClosing(): void {
    callNative(this, "Mover.FinishedClosing", []);
  }

  FinishedOpening(): void {
    callNative(this, "Mover.FinishedOpening", []);
  }

  DoOpen(): void {
    callNative(this, "Mover.DoOpen", []);
  }

  DoClose(): void {
    callNative(this, "Mover.DoClose", []);
  }

  static {
    defineState(this, "TriggerToggle", {});
  }

  static {
    defineState(this, "TriggerControl", {});
  }

  static {
    defineState(this, "TriggerPound", {});
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.bIsMover = true;
    this.bAlwaysRelevant = true;
    this.Physics = EPhysics.PHYS_MovingBrush;
    this.RemoteRole = ENetRole.ROLE_SimulatedProxy;
    this.SoundVolume = 228;
    this.TransientSoundVolume = 3;
    this.CollisionRadius = 160;
    this.CollisionHeight = 160;
    this.bCollideActors = true;
    this.bBlockActors = true;
    this.bBlockPlayers = true;
    this.NetPriority = f32(2.7);
  }

  static {
    describe(this, { name: "Mover", package: "Engine" });
  }
}

export class MapList extends Info {
  declare readonly Class: typeof MapList;

  static {
    describe(this, { name: "MapList", package: "Engine" });
  }
}

export class StatLog extends Info {
  declare readonly Class: typeof StatLog;

  static {
    describe(this, { name: "StatLog", package: "Engine" });
  }
}

export class Fragment extends Projectile {
  declare readonly Class: typeof Fragment;

  static {
    describe(this, { name: "Fragment", package: "Engine" });
  }
}

export class PlayerReplicationInfo extends ReplicationInfo {
  declare readonly Class: typeof PlayerReplicationInfo;
  PlayerName = "";
  TeamName = "";
  PlayerID = 0;
  TeamID = 0;
  Ping = 0;
  StartTime = 0;
  Team = 255;
  Score = 0;
  Deaths = 0;
  VoiceType: typeof VoicePack | null = null;
  HasFlag: Decoration | null = null;
  bIsFemale = false;
  bIsABot = false;
  bIsSpectator = false;
  bWaitingPlayer = false;
  bAdmin = false;
  TalkTexture: Texture | null = null;
  PlayerLocation: LocationID | null = null;

  override defaultProperties(): void {
    super.defaultProperties();
    this.NetUpdateFrequency = 2;
  }

  static {
    describe(this, { name: "PlayerReplicationInfo", package: "Engine" });
  }
}

export const ENetMode = {
  NM_Standalone: 0,
  NM_DedicatedServer: 1,
  NM_ListenServer: 2,
  NM_Client: 3,
};
export type ENetMode = number;

export class LevelInfo extends ZoneInfo {
  declare readonly Class: typeof LevelInfo;
  TimeDilation = 1;
  Brightness = 1;
  TimeSeconds = 0;
  Year = 0;
  Month = 0;
  Day = 0;
  Hour = 0;
  Minute = 0;
  Second = 0;
  Title = "";
  Author = "";
  IdealPlayerCount = "";
  Pauser = "";
  EngineVersion = "";
  bHighDetailMode = true;
  bDropDetail = false;
  bHumansOnly = false;
  DefaultTexture: Texture | null = null;
  NetMode: ENetMode = 0;
  Game: GameInfo | null = null;
  NavigationPointList: NavigationPoint | null = null;
  PawnList: Pawn | null = null;

  GetAddressURL(): string {
    return callNative(this, "LevelInfo.GetAddressURL", [], "");
  }

  ServerTravel(URL: string, bItems: boolean): void {
    callNative(this, "LevelInfo.ServerTravel", [URL, bItems]);
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.bHiddenEd = true;
  }

  static {
    describe(this, { name: "LevelInfo", package: "Engine" });
  }
}

export class SkeletalMesh extends LodMesh {
  declare readonly Class: typeof SkeletalMesh;

  static {
    describe(this, { name: "SkeletalMesh", package: "Engine" });
  }
}

export class VertMesh extends LodMesh {
  declare readonly Class: typeof VertMesh;

  static {
    describe(this, { name: "VertMesh", package: "Engine" });
  }
}

export class GameReplicationInfo extends ReplicationInfo {
  declare readonly Class: typeof GameReplicationInfo;
  GameName = "";
  GameClass = "";
  GameEndedComments = "";
  bTeamGame = false;
  bStopCountDown = true;
  RemainingTime = 0;
  ElapsedTime = 0;
  NumPlayers = 0;
  ServerName = "";
  AdminName = "";
  AdminEmail = "";
  MOTDLine1 = "";
  MOTDLine2 = "";
  MOTDLine3 = "";
  MOTDLine4 = "";
  Region_ = 0;
  PRIArray: (PlayerReplicationInfo | null)[] = filled<PlayerReplicationInfo | null>(32, null);

  override defaultProperties(): void {
    super.defaultProperties();
    this.RemoteRole = ENetRole.ROLE_SimulatedProxy;
  }

  static {
    describe(this, { name: "GameReplicationInfo", package: "Engine" });
  }
}

export class Ammo extends Pickup {
  declare readonly Class: typeof Ammo;
  AmmoAmount = 0;
  MaxAmmo = 0;
  ParentAmmo: typeof Ammo | null = null;
  UsedInWeaponSlot: number[] = filled(10, 0);
  PAmmo: Ammo | null = null;

  UseAmmo(AmountNeeded: number): boolean {
    return callNative(this, "Ammo.UseAmmo", [AmountNeeded], false);
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.RespawnTime = 30;
  }

  static {
    describe(this, { name: "Ammo", package: "Engine" });
  }
}

export class Spectator extends PlayerPawn {
  declare readonly Class: typeof Spectator;

  override defaultProperties(): void {
    super.defaultProperties();
    this.AirSpeed = 400;
    this.bHidden = true;
  }

  static {
    describe(this, { name: "Spectator", package: "Engine" });
  }
}

// Written by xscript (f234e7dca524). Once edited, it is not overwritten.
