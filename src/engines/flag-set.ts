/** Names for the numbers that some of an engine's calls take. The runtime exports each set as a constant and a type. */
export interface FlagSet {
  readonly name: string;
  readonly sentence: string;
  /** The values are bits, to be joined with `|`. Otherwise they are alternatives. */
  readonly bits: boolean;
  readonly values: Readonly<Record<string, number>>;
}
