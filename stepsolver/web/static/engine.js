// Where the Python runs: in a worker of this browser on a site, and else on the server.

const PYODIDE = document.documentElement.dataset.pyodide;
const failure = (cause, mend) => ({ error: { cause, mend } });

async function askTheServer(task, body) {
  try {
    const response = await fetch(`api/${task}`, { method: "POST", headers: { "Content-Type": "application/json" }, body });
    return response.headers.get("Content-Type").includes("json") ? await response.json() : { file: await response.blob() };
  } catch {
    return failure("The server does not answer.", "Is `stepsolver serve` still running?");
  }
}

class Python {
  constructor(onProgress) {
    this.onProgress = onProgress;
    this.queue = Promise.resolve();
    this.start();
  }

  start() {
    this.worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    this.ready = this.nextReply();
    this.worker.postMessage({ pyodide: new URL(PYODIDE, document.baseURI).href });
  }

  nextReply() {
    return new Promise((resolve) => {
      this.worker.onmessage = ({ data }) => ("progress" in data ? this.onProgress(data.progress) : resolve(data));
      this.worker.onerror = () => resolve({ fault: true });
    });
  }

  // Python cannot be interrupted, so a worker that overruns is ended and replaced.
  async run(task, body, seconds) {
    if ((await this.ready).fault) {
      this.onProgress("");
      return failure("Python could not be loaded.", "Check the connection, and load the page again.");
    }
    let timer;
    const overrun = new Promise((resolve) => (timer = setTimeout(resolve, seconds * 1000, { late: true })));
    const answered = this.nextReply();
    this.worker.postMessage({ task, body });
    const { reply, late } = await Promise.race([answered, overrun]);
    clearTimeout(timer);
    if (reply === undefined) {
      this.worker.terminate();
      this.start();
      const limit = late ? `${seconds} seconds` : "memory";
      return failure(`This problem is past the page's limit of ${limit}.`, "Put in numbers for some symbols, or take a smaller one.");
    }
    const { file, ...rest } = JSON.parse(reply);
    return file === undefined ? rest : { file: new Blob([Uint8Array.from(atob(file), (each) => each.charCodeAt(0))]) };
  }

  ask(...request) {
    return (this.queue = this.queue.then(() => this.run(...request)));
  }
}

let python;

export function startEngine(onProgress) {
  if (PYODIDE) python = new Python(onProgress);
}

export async function ask(task, request, limits) {
  const body = JSON.stringify(request);
  if (body.length > limits.bytes) return failure(`The problem is past the limit of ${limits.bytes} characters.`, "Shorten it.");
  return python ? python.ask(task, body, limits.seconds) : askTheServer(task, body);
}
