/** The command line itself is wrong. The message is shown alone, and the exit status is 2. */
export class UsageError extends Error {}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "part of the path is not a folder",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
  EBUSY: "another program has it open",
  ENAMETOOLONG: "its path is too long",
  ELOOP: "its links go round in a circle",
};

/** Why an operation failed, in words. */
export function reasonOf(failure: unknown): string {
  if (!(failure instanceof Error)) return String(failure);
  const { code = "", path = "" } = failure as NodeJS.ErrnoException;
  if (code === "ENOENT" && path.includes("\uFFFD")) return "its name is not valid Unicode; rename it";
  return REASONS[code] ?? failure.message;
}
