import { DEFINE_COG } from "../../engines/cog/intrinsics.js";
import { data, evaluate, literal, use, type Data } from "../../ir/build.js";
import type { Setup } from "../../ir/declarations.js";
import { INT } from "../../ir/types.js";
import type { ResolvedCog } from "./resolve.js";
import type { Storage } from "./storage.js";
import { isFromLevel, type Slot } from "./symbols.js";

function hex(value: number, { span }: Pick<Slot, "span">): Data {
  return { ...literal(value, INT, span), hex: true };
}

function isLinkable({ type }: Slot): boolean {
  return type === "thing" || type === "sector" || type === "surface";
}

function sendsMessages(slot: Slot): boolean {
  return isLinkable(slot) && !slot.options.has("nolink");
}

/** The symbols that the level sets, or that link an object to the cog. */
export function describedSlots({ table }: ResolvedCog): Slot[] {
  return table.slots.filter(
    (slot) => isFromLevel(slot) || (sendsMessages(slot) && (Number(slot.initial) > 0 || slot.options.has("linkid"))),
  );
}

/** What the symbols section tells the engine, for the runtime's `defineCog`. */
export function definition(script: ResolvedCog, storage: Storage): Setup {
  const { file, parsed, handlers } = script;
  const span = file.span(parsed.symbolsSection.start);
  const symbols = describedSlots(script);
  const describe = (slot: Slot): Data => {
    const { name, type, options } = slot;
    const field = storage.path(slot);
    const [linkId, mask] = [
      Number.parseInt(options.get("linkid") ?? "", 10),
      Number.parseInt(options.get("mask") ?? "", 16),
    ];
    return {
      field,
      type,
      name: field === name ? undefined : name,
      local: !isFromLevel(slot) || undefined,
      linkId: !isLinkable(slot) ? undefined : options.has("nolink") ? -1 : linkId || undefined,
      mask: Number.isNaN(mask) ? undefined : hex(mask, slot),
    };
  };
  const details = {
    flags: parsed.flags ? hex(parsed.flags, { span }) : undefined,
    messages: [...handlers.values()],
    symbols: symbols.length > 0 ? symbols.map(describe) : undefined,
    slots: storage.viewed.every((slot) => storage.path(slot))
      ? undefined
      : storage.viewed.map((slot) => storage.path(slot) ?? slot.initial),
  };
  return { kind: "setup", body: [evaluate(use(DEFINE_COG, [storage.self(span), data(details, span)], span))], span };
}
