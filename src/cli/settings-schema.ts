import { z } from "zod";
import { LANGUAGE_NAMES, LANGUAGES } from "../pipeline/languages.js";

const DIALECTS = LANGUAGE_NAMES.flatMap((language) => LANGUAGES[language].dialects);

export const settingsSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z.literal(1, "this xscript reads version 1").describe("Of this format."),
    root: z.string().optional().describe("The folder of the mod's scripts. By default, the one that this file is in."),
    bases: z
      .array(z.string())
      .optional()
      .describe("The folders or archives that the mod builds on, as for --base. An earlier one wins over a later."),
    dialect: z.enum(DIALECTS).optional().describe("The game, for the scripts in its language. Detected when omitted."),
    encoding: z.string().optional().describe("The code page of the files that are not Unicode, such as windows-1251."),
    ignore: z.array(z.string()).optional().describe("The codes of the warnings to drop."),
  })
  .meta({ title: "xscript.json", description: "A mod's settings. Paths are relative to this file." });
