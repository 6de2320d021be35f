// Builds the package when it is installed from its source. Plain JavaScript, since no tool may be installed yet.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import process from "node:process";

const { npm_config_global: global, npm_config_install_links: installsLinks } = process.env;
if (global === "true" && installsLinks !== "true" && /[\\/]git-clone\w+$/.test(process.cwd())) {
  process.stderr.write("npm would link xscript to a clone that it then deletes. Add --install-links to the command.\n");
  process.exit(1);
}

// A global install fetches no development packages, and passes its settings on.
const options = { env: { ...process.env, npm_config_global: "false" }, stdio: "inherit" };
if (!existsSync("node_modules/tsx")) execSync("npm ci --include=dev --ignore-scripts --no-audit --prefix .", options);
execSync("npm run build:package", options);
