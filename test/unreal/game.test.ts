import { describe, expect, it } from "vitest";
import { dialectOfCore } from "../../src/engines/unreal/dialects.js";
import { builtInClasses } from "../../src/engines/unreal/built-in.js";
import { run } from "../../src/index.js";
import { scenario } from "./level-text.js";
import { filesOf, logOf } from "./support.js";

/** A very small UE1 game. Its Actor has the built-in declarations, with empty events. */
const GAME = filesOf(
  builtInClasses("ue1")
    .get("actor")!
    .text.replace(
      /(event PreBeginPlay\(\)) ?(?:;|\{\})/,
      "$1 { if (!bGameRelevant && !Level.Game.IsRelevant(self)) Destroy(); }",
    ),
  `class Pawn extends Actor; var int Health; var Pawn nextPawn; var string Nick;
   native final function AddPawn();
   function BeginPlay() { AddPawn(); }
   function TakeDamage(int Amount, Pawn By, vector L, vector M, name T) { Health -= Amount; if (Health <= 0) Died(By, T, L); }
   function Died(Pawn By, name T, vector L) { Level.Game.BaseMutator.ScoreKill(By, self); }
   defaultproperties { Health=100 bCollideActors=True bBlockActors=True bBlockPlayers=True CollisionRadius=20 CollisionHeight=40 }`,
  "class PlayerPawn extends Pawn;",
  `class Mutator extends Info;
   function ModifyPlayer(Pawn P); function ScoreKill(Pawn Killer, Pawn Other); function bool Keeps(Actor A) { return true; }
   defaultproperties { bGameRelevant=True }`,
  `class GameInfo extends Info; var Mutator BaseMutator;
   event InitGame(string Options, out string Error) {
     local int At;
     Log("the game's own chatter");
     At = InStr(Options, "?mutator=");
     if (At < 0) BaseMutator = Spawn(class'Mutator');
     else BaseMutator = Spawn(class<Mutator>(DynamicLoadObject(Mid(Options, At + 9), class'Class')));
   }
   function bool IsRelevant(Actor A) { return BaseMutator.Keeps(A); }
   event PlayerPawn Login(string Portal, string Options, out string Error, class<PlayerPawn> Kind) { return Spawn(Kind); }
   event PostLogin(PlayerPawn P) { BaseMutator.ModifyPlayer(P); }`,
);

async function play(texts: string[], yaml?: string) {
  const options = { dialect: "ue1", bases: [GAME], until: 5, ...(yaml && { scenario: yaml }) };
  const { output, diagnostics } = await run(filesOf(...texts), options);
  expect(diagnostics.filter(({ code }) => code !== "inferred")).toEqual([]);
  return output.trimEnd().split("\n");
}

describe("with its game as a base", () => {
  it.each([
    ["that nothing uses is given to the players, with a warning", "", "True", 1],
    ["that the mod makes itself is left to it", "function Make() { Spawn(class'Tally'); }", "False", 0],
  ])("a replication info %s", async (_, more, printed, warnings) => {
    const game = {
      ...GAME,
      ...filesOf(
        "class PlayerReplicationInfo extends Info;",
        `class PlayerPawn extends Pawn; var class<PlayerReplicationInfo> PlayerReplicationInfoClass; var PlayerReplicationInfo Own;
         function PreBeginPlay() { Own = Spawn(PlayerReplicationInfoClass); }
         defaultproperties { PlayerReplicationInfoClass=class'PlayerReplicationInfo' }`,
      ),
    };
    const mod = filesOf(
      `class Rules extends Mutator; function ModifyPlayer(Pawn P) { Log(Tally(PlayerPawn(P).Own) != None); } ${more}`,
      "class Tally extends PlayerReplicationInfo;",
    );
    const { output, diagnostics } = await run(mod, { dialect: "ue1", bases: [game], until: 1 });
    expect(output).toBe(`${printed}\n`);
    expect(diagnostics.filter(({ message }) => message.includes("no player would have a Tally"))).toHaveLength(
      warnings,
    );
  });

  it("a mutator is added by InitGame, meets each player, and hears of one death", async () => {
    const lines = await play(
      [
        `class Rules extends Mutator;
         function bool Keeps(Actor A) { return !A.IsA('Keypoint'); }
         function ModifyPlayer(Pawn P) { Log(P.Tag @ (Level.PawnList == P) @ (Spawn(class'Keypoint') == None)); }
         function ScoreKill(Pawn Killer, Pawn Other) { Log(Killer.Tag @ "killed" @ Other.Tag @ Other.Health); }`,
      ],
      scenario(
        5,
        ["at: 1, damage: red, amount: 30, by: blue", "at: 2, damage: blue, amount: 130, by: red"],
        "entities: { red: { kind: player, position: [5, 0, 0] }, blue: { kind: player, position: [9, 0, 0] } }",
        "expect: [{ entity: red, has: { health: 70, position: [5, 0, 0] } }]",
      ),
    );
    expect(lines).toEqual(["red True True", "blue True True", "red killed blue -30"]);
  });

  it("a shot gathers speed and touches what it passes, and a scenario reaches what was spawned", async () => {
    const lines = await play(
      [
        `class Gun extends Actor;
         function PostBeginPlay() { Spawn(class'Dart',, 'Sharp'); }`,
        `class Dart extends Actor;
         function Trigger(Actor A, Pawn P) { SetPhysics(PHYS_Projectile); Acceleration.X = 8000; }
         function Touch(Actor A) { Log("touch" @ A.Tag @ (Touching[0] == A) @ (Velocity.X > 2000)); }
         function UnTouch(Actor A) { Log("untouch"); Destroy(); }
         defaultproperties { bCollideActors=True bHidden=True CollisionRadius=1 CollisionHeight=1 }`,
      ],
      scenario(5, ["at: 1, trigger: Sharp"], "entities: { player: { position: [21, 0, 0] } }"),
    );
    expect(lines).toEqual(["touch player True True", "untouch"]);
  });
});

describe("a script", () => {
  it("cannot call a probe that it disabled, until its state changes", async () => {
    const lines = await logOf([
      `class Bell extends Actor;
       function Trigger(Actor A, Pawn P) { Log("ring" @ GetStateName()); Disable('Trigger'); }
       auto state Idle { Begin: Trigger(self, None); Trigger(self, None); GotoState('Idle', 'Again');
         Again: Trigger(self, None); GotoState('Other'); }
       state Other { Begin: Trigger(self, None); }`,
    ]);
    expect(lines).toEqual(["ring Idle", "ring Other"]);
  });

  it("is told of each access through None, at its line", async () => {
    const text = `class Lost extends Actor; var Pawn P;
      function Pawn Nobody() { return None; }
      function PostBeginPlay() {
        P.Health = 1;
        Log(Nobody().Health);
        Pawn(Owner).Health = Rand(2);
        if (P != None) P.Destroy();
      }`;
    const { ok, diagnostics } = await run(filesOf(text), { dialect: "ue2" });
    expect(ok).toBe(true);
    expect(diagnostics.map(({ line, message }) => `${line} ${message}`)).toEqual([
      "4 Accessed None 'P'",
      "5 Accessed None 'Nobody'",
      "6 Accessed None 'Owner'",
    ]);
  });

  it("gets its variables from .ini and .int files, settings and lists", async () => {
    const files = {
      ...filesOf(
        `class Kid extends Shop; var() int Prices[3]; var() array<name> Wares; var() Actor Doors[2];
         function PostBeginPlay() {
           Log(Gold @ Tax @ Maps.Length @ Maps[1] @ Greeting @ Localize("Signs", "Open", "Mod") @ Plain);
           Log(Prices[2] @ Wares[1] @ Doors[1].Tag @ GetPropertyText("Style") @ ConsoleCommand("get Mod.Kid Gold"));
         }`,
        `class Shop extends Actor config(Mod);
         var config int Gold, Tax; var config array<string> Maps; var localized string Greeting; var int Plain;`,
      ),
      "System/Mod.ini": "[Mod.Shop]\r\nGold=5\r\nTax=1\r\nMaps=Deck\r\nMaps=Morbias\r\nPlain=9\r\n",
      "System/Mod.int": '[Kid]\nGreeting="Hello there"\n[Signs]\nOpen=Come in\n',
    };
    const yaml = scenario(
      1,
      [],
      "entities: { a: {}, b: {} }",
      "settings: { Kid.Tax: 3 }",
      "values: { Prices: [1, 2, 3], Wares: [Axe, Bow], Doors: [a, b] }",
    );
    const { output, diagnostics } = await run(files, { dialect: "ue2", scenario: yaml });
    expect(diagnostics).toEqual([]);
    expect(output).toBe("5 3 2 Morbias Hello there Come in 0\n3 Bow b STY_Normal 5\n");
  });

  it("finds the data object that it made", async () => {
    const lines = await logOf([
      `class Keeper extends Actor;
       function PostBeginPlay() {
         Log(Level.Game.LoadDataObject(class'Record', "Best", "Times") == None);
         Record(Level.Game.CreateDataObject(class'Record', "Best", "Times")).Laps = 3;
         Log(Record(Level.Game.LoadDataObject(class'Record', "best", "Times")).Laps);
       }`,
      "class Record extends Object; var int Laps;",
    ]);
    expect(lines).toEqual(["True", "3"]);
  });

  it("is UE2 if its Object has matrices and no Quat", () => {
    expect(dialectOfCore("class Object; struct Matrix { var Plane XPlane; };")).toBe("ue2");
    expect(dialectOfCore("class Object; struct BoundingBox { var vector Min; };")).toBe("ue1");
  });
});
