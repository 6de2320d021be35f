// Stands in for the package that yargs lays out its help with, which loads Unicode's tables on every start.

const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uff00-\uff60]/g;

export default function stringWidth(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : text.replace(/[\p{Mn}\p{Cc}]/gu, "").replace(WIDE, "  ").length;
}
