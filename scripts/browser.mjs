import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { aptInstall, succeeds } from "./shell.mjs";

const COMMANDS = [
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "microsoft-edge",
  "microsoft-edge-stable",
];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

async function findBrowser() {
  const { env } = process;
  const { chromium } = await import("playwright-core");
  const windowsFolders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(Boolean);
  return [
    env.CHROME_PATH,
    ...COMMANDS.flatMap((command) => (env.PATH ?? "").split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windowsFolders.flatMap((folder) => WINDOWS_APPS.map((app) => join(folder, app))),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

/** The path of a Chrome, Edge or Chromium. If there is none, installs Debian's Chromium, or else Playwright's. */
export async function ensureBrowser() {
  const installers = [
    () => existsSync("/etc/debian_version") && aptInstall(["chromium", "fonts-liberation"]),
    () => succeeds(process.execPath, ["node_modules/playwright-core/cli.js", "install", "chromium"]),
  ];
  for (;;) {
    const path = await findBrowser();
    if (path) return path;
    const install = installers.shift();
    if (!install)
      throw new Error("No browser could be installed. Install Chrome, Edge or Chromium, or set CHROME_PATH.");
    console.log("No Chrome, Edge or Chromium was found. Installing Chromium…");
    install();
  }
}
