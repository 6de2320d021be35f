const CYRILLIC = "абвгдежзиклмнопрстуфхцчшщыэюяієґ";
const LATIN = "a b v g d e zh z i k l m n o p r s t u f kh ts ch sh shch y e yu ya i ye g".split(" ");

export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0").slice(0, 6);
}

/**
 * A port's file, class and namespace are named after its script, and the engines take only ASCII for those. Any other
 * name is spelt in Latin letters as far as it can be, and ends in a mark that keeps it apart from those that look alike.
 */
export function asciiName(name: string): string {
  if (!/\P{ASCII}/u.test(name)) return name;
  const spelt = name
    .normalize("NFKD")
    .replace(/\P{ASCII}/gu, (letter) => LATIN[CYRILLIC.indexOf(letter.toLowerCase())] ?? "")
    .replace(/[\W_]+/g, "_")
    .replace(/^_|_$/g, "");
  return `${spelt || "script"}_${fingerprint(name.normalize())}`;
}
