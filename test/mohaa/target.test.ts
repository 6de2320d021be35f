import { targetSuite } from "../port/target-suite.js";

await targetSuite("mohaa", "aa");
