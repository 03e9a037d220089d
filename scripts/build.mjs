// Writes dist/ (the add-in and the workbench) and lib/ (the library and the command).
// With names of webpack configurations as arguments, it rebuilds just those.
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import configurations from "../webpack.config.js";
import { writeLicences } from "./licences.mjs";
import { ROOT } from "./shell.mjs";

const require = createRequire(import.meta.url);
const only = process.argv.slice(2);

if (only.length === 0)
  for (const folder of ["dist", "lib"]) rmSync(join(ROOT, folder), { recursive: true, force: true });
const result = await promisify(webpack)(configurations.filter(({ name }) => only.length === 0 || only.includes(name)));
if (result.hasErrors()) {
  console.error(result.toString("errors-only"));
  process.exit(1);
}
chmodSync(join(ROOT, "lib/cli.js"), 0o755);
require("../lib/generate.js").writeSite(ROOT);
if (only.length === 0) {
  writeLicences(result.stats, join(ROOT, "dist/third-party-licences.txt"));
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.types.json"], {
    cwd: ROOT,
    stdio: "inherit",
  });
}
