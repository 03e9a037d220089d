// Desktop Excel, through Microsoft's office-addin-debugging.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { ServerOptions } from "node:https";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import packageJson from "../../package.json";
import { UsageError } from "./usage-error";

const TOOL = "office-addin-debugging";

export function hasDesktopExcel(): boolean {
  if (process.platform === "darwin")
    return ["/", homedir()].some((root) => existsSync(join(root, "Applications/Microsoft Excel.app")));
  if (process.platform !== "win32") return false;
  const key = "HKLM\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";
  return spawnSync("reg", ["query", key], { stdio: "ignore" }).status === 0;
}

/** The tool is large and does not install everywhere, so it is fetched into a folder of its own, and only here. */
export class Sideloader {
  private readonly manifest: string;

  constructor(private readonly home = join(homedir(), ".cuantil")) {
    this.manifest = join(home, "manifest.xml");
  }

  private toolFolder(): string {
    const folder = join(this.home, "node_modules", TOOL);
    const version = packageJson.peerDependencies[TOOL];
    const description = join(folder, "package.json");
    if (existsSync(description) && JSON.parse(readFileSync(description, "utf8")).version === version) return folder;
    console.log(`Fetching ${TOOL} ${version} (about 450 MB, once) into ${this.home}…`);
    mkdirSync(this.home, { recursive: true });
    writeFileSync(
      join(this.home, "package.json"),
      JSON.stringify({ private: true, dependencies: { [TOOL]: version } }),
    );
    const { status } = spawnSync("npm", ["install", "--prefix", "."], {
      cwd: this.home,
      stdio: "inherit",
      shell: process.platform === "win32",
    });
    if (status !== 0)
      throw new UsageError(`${TOOL} could not be installed. "cuantil start --workbench" needs no Excel.`);
    return folder;
  }

  /** A certificate for localhost that this machine trusts. The first time, the system asks the user to allow it. */
  certificate(): Promise<ServerOptions> {
    return createRequire(join(this.toolFolder(), "package.json"))("office-addin-dev-certs").getHttpsServerOptions();
  }

  /** Not spawnSync: the server in this process must answer Excel meanwhile. */
  private run(...args: string[]): Promise<void> {
    const description = join(this.toolFolder(), "package.json");
    const { bin } = JSON.parse(readFileSync(description, "utf8"));
    const script = join(dirname(description), typeof bin === "string" ? bin : bin[TOOL]);
    const child = spawn(process.execPath, [script, ...args], { cwd: this.home, stdio: "inherit" });
    return new Promise((resolve, reject) =>
      child.on("exit", (status) =>
        status === 0 ? resolve() : reject(new UsageError(`${TOOL} ${args[0]} failed. Its own message is above.`)),
      ),
    );
  }

  start(manifest: string): Promise<void> {
    writeFileSync(this.manifest, manifest);
    return this.run("start", this.manifest, "desktop", "--app", "excel", "--no-debug", "--no-live-reload");
  }

  async stop(): Promise<boolean> {
    if (!existsSync(this.manifest)) return false;
    await this.run("stop", this.manifest);
    return true;
  }
}
