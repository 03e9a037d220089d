// The `cuantil` command.
import { join } from "node:path";
import { VERSION } from "../version";
import { runCommand } from "./commands";

// A reader that closes early, as `head` does, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

void runCommand(process.argv.slice(2), { dist: join(__dirname, "../dist"), version: VERSION }).then((status) => {
  process.exitCode = status;
});
