import { conformanceSuite } from "../support/suites.js";
import { dialectOf } from "./options.js";

conformanceSuite("unreal", dialectOf);
