/** Names for the numbers that some of an engine's calls take. The runtime exports each set as a constant and a type. */
export interface FlagSet {
  readonly name: string;
  readonly sentence: string;
  /** The values are bits, to be joined with `|`. Otherwise they are alternatives. */
  readonly bits: boolean;
  /** The set whose type its values have, if not its own. */
  readonly within?: string;
  readonly values: Readonly<Record<string, number>>;
}
