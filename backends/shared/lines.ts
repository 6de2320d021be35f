/** Without empty lines at either end, or two in a row. */
export function trimmed(lines: readonly string[]): string[] {
  const last = lines.findLastIndex((line) => line !== "");
  return lines.filter((line, index) => index <= last && (line !== "" || (index > 0 && lines[index - 1] !== "")));
}
