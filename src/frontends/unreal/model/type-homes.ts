const HEADING = /\b(?:enum\s+\w+[^{;]{0,200}\{[^}]*|struct\s[\w\s]{1,200})/gi;

/** Searches classes without parsing them, for the first to declare each type and enum value. Keys are in lower case. */
export function typeHomes(classes: Iterable<{ readonly name: string; readonly text: string }>): Map<string, string> {
  const homes = new Map<string, string>();
  for (const { name, text } of classes) {
    for (const heading of text.match(HEADING) ?? []) {
      const bare = heading.replace(/\/\/.*|\/\*[^]*?\*\/|\bextends\s+\w+/g, "");
      for (const word of bare.toLowerCase().split(/\W+/)) if (!homes.has(word)) homes.set(word, name);
    }
  }
  return homes;
}
