import { DocTable, type Documentation } from "../documentation.js";
import { PARAMETER_NAMES } from "./parameter-names.js";
import { VERB_DOCS } from "./verb-docs.js";

const TABLE = new DocTable(VERB_DOCS, PARAMETER_NAMES);

export const describeCall: Documentation = (call) => TABLE.find(call);
