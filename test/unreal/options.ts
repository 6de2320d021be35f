/** A case is UE2 unless its first line says otherwise. */
export function dialectOf(text: string) {
  return { dialect: /^\/\/ (UE\d):/.exec(text)?.[1]?.toLowerCase() ?? "ue2" };
}
