import { targetSuite } from "../port/target-suite.js";

await targetSuite("unreal", "ue2");
