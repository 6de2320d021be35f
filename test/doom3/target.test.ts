import { targetSuite } from "../port/target-suite.js";

await targetSuite("doom3", "d3");
