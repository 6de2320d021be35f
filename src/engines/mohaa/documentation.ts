import { DocTable, type Documentation } from "../documentation.js";
import { CLASS_TABLE } from "./class-table.js";
import { COMMAND_DOCS } from "./command-docs.js";
import { PARAMETER_NAMES } from "./parameter-names.js";

const TABLE = new DocTable(COMMAND_DOCS, PARAMETER_NAMES);

function lineageOf(name: string | undefined): string[] {
  return name ? [name, ...lineageOf(CLASS_TABLE[name]?.parent)] : [];
}

/** A command without a receiver is one of `ScriptThread`. */
export const describeCall: Documentation = (call) => TABLE.find(call, lineageOf(call.className));
