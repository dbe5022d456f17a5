import sharp from 'sharp';

/** Runs in a process that `inProcesses` started. */
export function serveJobs<Job, Result>(run: (job: Job) => Promise<Result>): void {
  sharp.concurrency(1);
  // As in the app's workers, zxing's many exceptions record no stack.
  Error.stackTraceLimit = 0;
  process.on('message', async ({ job }: { job: Job }) => process.send?.({ result: await run(job) }));
  process.send?.({});
}
