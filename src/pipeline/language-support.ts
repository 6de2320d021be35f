import type { StubsWriter } from "../../backends/stubs/request.js";
import type { Frontend } from "../frontends/frontend.js";
import type { Launcher } from "../simulate/launcher.js";

/** The parts of one language. Each loads on first use, so a command pays only for what it does. */
export interface LanguageSupport {
  frontend(): Promise<Frontend>;
  stubs(): Promise<StubsWriter>;
  launcher(): Promise<Launcher>;
}
