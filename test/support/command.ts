import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const CLI = join(__dirname, "../../lib/cli.js");

export function cuantil(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: "utf8",
    timeout: 60_000,
    ...options,
  });
  return { status, stdout, stderr };
}

/** Starts the built workbench on a free port. */
export async function startWorkbench() {
  const server = spawn(process.execPath, [CLI, "start", "--workbench", "--no-open"], {
    env: { ...process.env, PORT: "0" },
  });
  const url = await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => resolve(/http:\/\/localhost:\d+\//.exec(String(text))[0]));
    server.on("exit", () => reject(new Error("The workbench did not start.")));
  });
  return { url, stop: () => server.kill() };
}

/** A folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "cuantil-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
