/**
 * Whether scripts use an undeclared type as a struct: they give values to the members of its variables, and never
 * treat it as a class or one of those variables as a reference.
 */
export function isUsedAsStruct(name: string, texts: readonly string[]): boolean {
  const mention = new RegExp(`\\b${name}\\b`, "i");
  const asClass = new RegExp(`\\b${name}\\s*['(]|(?:class\\s*[<=]|extends|expands)\\s*(?:\\w+\\.)?${name}\\b`, "i");
  const declaration = new RegExp(`\\b${name}[\\s>]+(\\w+)((?:\\s*(?:\\[\\w*\\])?\\s*,\\s*\\w+(?=\\s*[,;[]))*)`, "gi");
  let isFilled = false;
  for (const text of texts.filter((one) => mention.test(one))) {
    if (asClass.test(text)) return false;
    const names = [...text.matchAll(declaration)].flatMap(([, first = "", more = ""]) => [
      first,
      ...(more.match(/(?<=,\s*)\w+/g) ?? []),
    ]);
    if (names.length === 0) continue;
    const variable = `\\b(?:${names.join("|")})(?:\\s*\\[[^\\]\\n]*\\])?`;
    const asReference = `${variable}\\s*(?:[!=]?=\\s*(?:none|self|new|spawn)\\b|\\.(?!(?:insert|remove|add|find|sort)(?:item)?\\b)\\w+\\s*\\()`;
    if (new RegExp(asReference, "i").test(text)) return false;
    // An object's members are assigned too, but then the variable has been given an object.
    const isAssigned = new RegExp(`${variable}\\s*=[^=(]`, "i").test(text);
    const isLocalOrField = new RegExp(`^\\s*(?:local|var)\\b.*\\b${name}\\b`, "im").test(text);
    isFilled ||= new RegExp(
      `${variable}(?:\\(\\w+\\))?\\s*=\\s*\\(+\\w+\\s*=|${variable}\\.find\\s*\\(\\s*'`,
      "i",
    ).test(text);
    isFilled ||=
      !isAssigned && isLocalOrField && new RegExp(`${variable}\\.(?!length\\b)\\w+\\s*=[^=]`, "i").test(text);
  }
  return isFilled;
}
