import { probeSuite } from "../port/probes.js";

probeSuite("cog");
