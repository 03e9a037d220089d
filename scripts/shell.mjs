import { spawn, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Runs a command in the project's folder, and says whether it succeeded. */
export function succeeds(command, args, options = {}) {
  // On Windows npm is a batch file, which only a shell can run.
  const shell = command === "npm" && process.platform === "win32";
  return spawnSync(command, args, { cwd: ROOT, stdio: "inherit", shell, ...options }).status === 0;
}

/** Runs a Node script, and exits as it does if it fails. Stopping this process stops the script too. */
export function node(...args) {
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => child.kill(signal));
  return new Promise((resolve) => child.on("exit", (code) => (code === 0 ? resolve() : process.exit(code ?? 1))));
}

/** Installs Debian packages, where there is apt and the right to use it without a password. */
export function aptInstall(packages) {
  if (process.platform !== "linux") return false;
  const asRoot = process.getuid() === 0 ? [] : ["sudo", "-n"];
  const apt = (...args) => {
    const [command, ...rest] = [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", ...args];
    return succeeds(command, rest);
  };
  return apt("update") && apt("install", "-y", "--no-install-recommends", ...packages);
}
