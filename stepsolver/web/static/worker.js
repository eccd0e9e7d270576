// stepsolver under Pyodide. The first message starts it, and each later one is a task.

const HOME = "/library";
const COMPILED = "/compiled";
const FIRST = JSON.stringify({ text: "{length: 2, supports: {0: fixed}, loads: [{force: P, at: 2}]}" });
let answer;

async function bytesOf(path) {
  const response = await fetch(new URL(path, import.meta.url));
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response.arrayBuffer();
}

// Compiling SymPy is most of the wait, so the result is kept for the next visit. Not every browser allows that.
async function storeFor(library, version) {
  try {
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", library)).slice(0, 12).join(".");
    const cache = await caches.open(`stepsolver ${import.meta.url}`);
    const key = new URL(`compiled-${version}-${digest}`, import.meta.url).href;
    const keep = async (bytes) => {
      for (const old of await cache.keys()) await cache.delete(old);
      await cache.put(key, new Response(bytes));
    };
    return { kept: await (await cache.match(key))?.arrayBuffer(), keep };
  } catch {
    return {};
  }
}

async function start(address) {
  postMessage({ progress: "Loading Python (1 of 3). You can draw meanwhile." });
  const files = Promise.all([bytesOf("../library.zip"), bytesOf("../math.ttf")]);
  const { loadPyodide } = await import(address);
  const python = await loadPyodide({ indexURL: new URL(".", address).href });
  postMessage({ progress: "Loading the libraries (2 of 3). You can draw meanwhile." });
  const [library, font] = await files;
  const { kept, keep } = await storeFor(library, python.version);
  python.unpackArchive(library, "zip", { extractDir: HOME });
  python.FS.mkdir(COMPILED);
  if (kept) python.unpackArchive(kept, "tar", { extractDir: COMPILED });
  python.FS.writeFile(`${HOME}/ziamath/fonts/STIXTwoMath-Regular.ttf`, new Uint8Array(font));
  postMessage({ progress: "Starting the solver (3 of 3). You can draw meanwhile." });
  // A compiled file counts only if its source has the same date as before.
  python.runPython(`
import os, pathlib, sys
for path in pathlib.Path("${HOME}").rglob("*.py"):
    os.utime(path, (1e9, 1e9))
sys.path.insert(0, "${HOME}")
sys.dont_write_bytecode, sys.pycache_prefix = False, "${COMPILED}"
`);
  answer = python.pyimport("stepsolver.web.browser").answer;
  answer("draw", FIRST);
  if (keep && !kept) {
    python.runPython(`import shutil; shutil.make_archive("/tmp/compiled", "tar", "${COMPILED}")`);
    keep(python.FS.readFile("/tmp/compiled.tar")).catch(() => {});
  }
  postMessage({ progress: "" });
}

onmessage = async ({ data }) => {
  try {
    postMessage(data.pyodide ? { ready: await start(data.pyodide) } : { reply: answer(data.task, data.body) });
  } catch (fault) {
    console.error(fault);
    postMessage({ fault: true });
  }
};
