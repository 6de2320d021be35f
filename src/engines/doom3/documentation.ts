import { DocTable, type Documentation } from "../documentation.js";
import { EVENT_DOCS } from "./event-docs.js";

const TABLE = new DocTable(EVENT_DOCS);

/** An event's name is unique in its engine, so the class does not matter. */
export const describeCall: Documentation = ({ name }) => TABLE.find({ name });
