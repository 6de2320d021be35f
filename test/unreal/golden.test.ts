import { goldenSuite } from "../support/suites.js";

goldenSuite("unreal", undefined, { unsaved: /^unreal-engine/ });
