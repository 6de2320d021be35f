import { targetSuite } from "../port/target-suite.js";

// Only a player has a team, and a mover is blocked only by one who is stuck.
const unlike = { team: "setTeam(player(), 1); tell(team(player()))" };
await targetSuite("cog", "jk", unlike, ["blocked"]);
await targetSuite("cog", "indy", unlike, ["blocked"]);
