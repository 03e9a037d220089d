import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The bundles hold other people's code, whose licences ask to travel with it. Packages with one text share it. */
export function writeLicences(compilations, file) {
  const folders = new Set();
  for (const { compilation } of compilations) {
    for (const path of compilation.fileDependencies) {
      const folder = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/@]+/.exec(path)?.[0];
      if (folder && existsSync(join(folder, "package.json"))) folders.add(folder);
    }
  }
  const packagesByText = new Map();
  for (const folder of [...folders].sort()) {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const texts = readdirSync(folder)
      .filter((entry) => /^(licen[cs]e|notice)(\.\w+)?$/i.test(entry))
      .map((entry) => readFileSync(join(folder, entry), "utf8").trim());
    const text = texts.join("\n\n") || `Licence: ${license}`;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version}`]);
  }
  const sections = [...packagesByText].map(([text, packages]) => `${packages.join(", ")}\n\n${text}\n`);
  writeFileSync(file, sections.join(`\n${"=".repeat(100)}\n\n`));
}
