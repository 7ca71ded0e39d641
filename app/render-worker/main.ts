import { parentPort } from 'node:worker_threads';
import type { Job } from './jobs';

/** Each part is loaded when it is first needed, since the renderers are large. */
async function run(job: Job): Promise<unknown> {
  if (job.task === 'describe') return (await import('./describe')).describeCode(job.script);
  if (job.kind === 'pdf') return (await import('./pdf')).renderPdf(job);
  if (job.kind === 'svg' || job.kind === 'png') return (await import('./image')).renderImage(job);
  return (await import('./email')).renderEmail(job);
}

parentPort?.on('message', (job: Job) => {
  run(job).then(
    (result) => parentPort?.postMessage({ result }),
    (error: unknown) => parentPort?.postMessage({ problem: error instanceof Error ? error.message : String(error) }),
  );
});
