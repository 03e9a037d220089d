// Compiles a WebAssembly text file to a module that exports its bytes. It is a webpack loader and a jest transform.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

function moduleOf(path) {
  const folder = mkdtempSync(join(tmpdir(), "cuantil-wat-"));
  try {
    const output = join(folder, "module.wasm");
    execFileSync(process.execPath, [require.resolve("wabt/bin/wat2wasm"), path, "--output", output]);
    const bytes = readFileSync(output);
    // The add-in would quietly fall back on its plain loops, so bad bytes must fail the build.
    if (!WebAssembly.validate(bytes)) throw new Error(`${path} did not compile to a valid module.`);
    return `module.exports = new Uint8Array([${[...bytes]}]);`;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

module.exports = function loader() {
  return moduleOf(this.resourcePath);
};
module.exports.process = (_, path) => ({ code: moduleOf(path) });
