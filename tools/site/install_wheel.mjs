// Lets micropip install the wheel into Pyodide, and copies out what it installed.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { loadPyodide } from "pyodide";

const [wheel, micropip, installed] = process.argv.slice(2);
const python = await loadPyodide();
for (const [place, root] of [["/extra/micropip", micropip], ["/installed", installed]]) {
  python.FS.mkdirTree(place);
  python.FS.mount(python.FS.filesystems.NODEFS, { root }, place);
}
python.FS.writeFile(`/${basename(wheel)}`, readFileSync(wheel));
python.runPython("import sys; sys.dont_write_bytecode = True; sys.path.append('/extra')");
await python.pyimport("micropip").install.callKwargs(`emfs:/${basename(wheel)}`, { deps: false });
python.runPython(`
import machine_elements, shutil
shutil.copytree(machine_elements.__path__[0], "/installed/machine_elements", copy_function=shutil.copyfile)
`);
