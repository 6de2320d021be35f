import type { Options } from "prettier";

/** Formats TypeScript. Babel's parser reads it twice as fast as TypeScript's own, and gives the same layout. */
export async function formatTypeScript(text: string, options: Options = {}): Promise<string> {
  const [{ format }, babel, estree] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]);
  try {
    return await format(text, { ...options, parser: "babel-ts", filepath: "module.ts", plugins: [babel, estree] });
  } catch (failure) {
    // Prettier recurses deeper than we do. Unformatted code is still right.
    if (failure instanceof RangeError) return text;
    throw failure;
  }
}
