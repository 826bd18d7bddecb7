// Starts Pyodide on a standard library, then lets trim_stdlib.py pack the modules that this took.
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [stdLibURL, imports, archive] = process.argv.slice(2);
const python = await loadPyodide({ stdLibURL });
python.runPython(readFileSync(new URL("trim_stdlib.py", import.meta.url), "utf8"));
python.globals.get("pack")(imports, "/stdlib.zip");
writeFileSync(archive, python.FS.readFile("/stdlib.zip"));
