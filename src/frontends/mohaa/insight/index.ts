import type { Insight } from "../../insight.js";
import { mentionsIn } from "./mentions.js";
import { Names } from "./names.js";
import { candidates, openCall } from "./typing.js";

export const insight: Insight = {
  mentions(request, files, isWanted) {
    const names = new Names(request);
    return files.flatMap((file) => names.scriptOf(file) ?? []).flatMap((script) => mentionsIn(names, script, isWanted));
  },
  candidates(request, cursor) {
    const names = new Names(request);
    const script = names.scriptOf(cursor.file);
    return script ? candidates(names, script, cursor) : [];
  },
  openCall(request, cursor) {
    const names = new Names(request);
    const script = names.scriptOf(cursor.file);
    return script && openCall(names, script, cursor);
  },
};
