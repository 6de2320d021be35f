import { format, resolveConfig } from "prettier";
import { expect, it } from "vitest";
import { LANGUAGE_NAMES } from "../../src/pipeline/languages.js";
import { targetFor } from "../../src/pipeline/port-script.js";
import { EVENTS } from "../../src/port/concept-table.js";
import { CONCEPTS } from "../../src/port/concepts.js";
import { Methods } from "../../src/port/methods.js";

it("the page of concepts says what the tables do", async () => {
  const targets = await Promise.all(
    LANGUAGE_NAMES.map(async (language) => new Methods(await targetFor(language, undefined))),
  );
  const mark = (caveats: readonly string[] | undefined) => (!caveats ? "" : caveats.length > 0 ? "~" : "yes");
  const table = (what: string, rows: string[][]) =>
    [[what, "meaning", ...targets.map(({ target }) => target.title)], Array(6).fill("---"), ...rows]
      .map((cells) => `| ${cells.join(" | ")} |`)
      .join("\n");
  const concepts = (host: boolean) =>
    [...CONCEPTS.values()]
      .filter((concept) => Boolean(concept.host) === host)
      .map(({ name, signature, sentence }) => [
        `\`${signature}\``,
        sentence,
        ...targets.map((methods) => mark(methods.caveatsOfConcept(name))),
      ]);
  const events = Object.entries(EVENTS).map(([name, sentence]) => [
    `\`${name}\``,
    sentence,
    ...targets.map((methods) => {
      const own = name === "start" ? "" : methods.target.events[name];
      return mark(own === undefined ? methods.caveatsOfConcept(`await_${name}`) : [own].filter(Boolean));
    }),
  ]);
  const page = `# Concepts

What a script can do to a world, in no engine's words. Each engine's calls mean these, the simulated world carries them out,
and a mapping file can use them. The last four columns say whether a port to that game can do each: exactly (yes),
approximately (~) or not at all. \`npm run golden\` writes this page from the tables.

A \`length\` is a distance or a speed, a \`position\` a place, an offset or a velocity, and \`angles\` are pitch, yaw and roll.
They are converted between the engines' units and axes, as a \`direction\` is between their axes. An asset is its name.

## Events

${table("event", events)}

## The world

${table("concept", concepts(true))}

## The languages

${table("concept", concepts(false))}
`;
  const path = `${process.cwd()}/docs/concepts.generated.md`;
  await expect(await format(page, { ...(await resolveConfig(path)), filepath: path })).toMatchFileSnapshot(path);
});
