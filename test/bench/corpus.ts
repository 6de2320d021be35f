import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A line for each repository of corpus.tsv that lacks a folder, which says where to get it. */
export function missingFrom(corpus: string) {
  const [, ...rows] = readFileSync("test/bench/corpus.tsv", "utf8").trim().split("\n");
  return rows.flatMap((row) => {
    const [language, repository, commit, folders] = row.split("\t") as [string, string, string, string];
    const home = join(corpus, language, repository.split("/").slice(-2).join("+"));
    const missing = folders.split(" ").filter((folder) => !existsSync(join(home, folder)));
    return missing.length > 0 ? `${home} lacks ${missing.join(", ")}: see ${repository} at ${commit}` : [];
  });
}
