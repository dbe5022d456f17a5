import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

/** Node cannot import zxing's modules by name, so the process is bundled, in a place from which packages resolve. */
async function bundle(module: URL): Promise<string> {
  const outDir = fileURLToPath(new URL('../../bench-results/process', import.meta.url));
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    ssr: { noExternal: [/^@zxing\//] },
    build: { ssr: fileURLToPath(module), outDir, rolldownOptions: { output: { entryFileNames: 'main.js' } } },
  });
  return `${outDir}/main.js`;
}

/** Shares the jobs out among a process a core. `module` calls `serveJobs`, and gets `args` as its arguments. */
export async function inProcesses<Job, Result>(
  module: URL,
  args: readonly string[],
  jobs: readonly Job[],
  onResult: (result: Result) => void,
): Promise<void> {
  const main = await bundle(module);
  let next = 0;
  const children = Array.from({ length: Math.min(availableParallelism(), jobs.length) }, () =>
    fork(main, args, { execArgv: [] }),
  );
  const finished = children.map(
    (child) =>
      new Promise<void>((resolve, reject) => {
        child.on('message', ({ result }: { result?: Result }) => {
          if (result !== undefined) onResult(result);
          if (next < jobs.length) child.send({ job: jobs[next++] });
          else child.disconnect();
        });
        child.on('exit', (code) => (code === 0 ? resolve() : reject(new Error('A benchmark process failed.'))));
      }),
  );
  await Promise.all(finished).finally(() => {
    for (const child of children) child.kill();
  });
}
