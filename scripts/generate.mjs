// Rewrites the committed files that come from the declarations: docs/functions.md and samples/cuantil.xlsx.
import generator from "../lib/generate.js";
import { ROOT } from "./shell.mjs";

generator.writeCommitted(ROOT);
