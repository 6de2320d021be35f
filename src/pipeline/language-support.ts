import type { StubsWriter } from "../../backends/stubs/request.js";
import type { Documentation } from "../engines/documentation.js";
import type { Frontend } from "../frontends/frontend.js";
import type { Insight } from "../frontends/insight.js";
import type { LevelFormat } from "../levels/level.js";
import type { Origin } from "../port/raiser.js";
import type { Target } from "../port/target.js";
import type { Launcher } from "../simulate/launcher.js";

/** The parts of one language. Each loads on first use, so a command pays only for what it does. */
export interface LanguageSupport {
  frontend(): Promise<Frontend>;
  /** What the engine's calls do, as the stubs say it. */
  documentation(): Promise<Documentation>;
  /** What names mean, for an editor. */
  insight(): Promise<Insight>;
  stubs(): Promise<StubsWriter>;
  levels(): Promise<LevelFormat>;
  launcher(): Promise<Launcher>;
  origin(): Promise<Origin>;
  /** In its default dialect when none is given. */
  target(dialect: string | undefined): Promise<Target>;
}
