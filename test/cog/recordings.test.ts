import { recordingSuite } from "../support/recordings.js";

recordingSuite("cog");
