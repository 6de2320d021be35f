import type { Insight } from "../../insight.js";
import { candidates } from "./candidates.js";
import { mentions } from "./mentions.js";

export const insight: Insight = { mentions, candidates };
