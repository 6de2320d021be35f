import { targetSuite } from "../port/target-suite.js";

await targetSuite("cog", "jk");
await targetSuite("cog", "indy");
