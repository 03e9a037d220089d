declare module "*.css";

/** The build compiles WebAssembly text to its bytes. */
declare module "*.wat" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
