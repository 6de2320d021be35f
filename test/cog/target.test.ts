import { SAMPLES } from "../port/samples.js";
import { targetSuite } from "../port/target-suite.js";

const PREPARED = "setMoveTime setMoveSpeed moveTo rotateTo zoneOf findEntity nameOf key".split(" ");
// Only a player has a team.
const unlike = { team: "setTeam(player(), 1); tell(team(player()))" };
// A mover is blocked only by one who is stuck, and only a cog swings things about a pivot.
const untried = ["blocked", "rotateAbout"];

await targetSuite(
  "cog",
  "jk",
  { ...unlike, ...Object.fromEntries(PREPARED.map((name) => [name, SAMPLES[name]!])) },
  untried,
);
// Its `Rotate` is another verb.
await targetSuite("cog", "indy", {}, [...untried, "setSpin", "rotateBy", "isTurning", "isTravelling"]);
