/** Names of assets compare without their folder, extension, case or punctuation, in which the engines differ. */
export function assetKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/\.(wav|ogg|mp3|tik|3do|key|mat|lwo|ase)$/, "")
    .replace(/[^a-z0-9]/g, "");
}
