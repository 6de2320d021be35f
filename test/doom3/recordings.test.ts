import { recordingSuite } from "../support/recordings.js";

recordingSuite("doom3");
