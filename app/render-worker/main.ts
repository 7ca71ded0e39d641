import { parentPort } from 'node:worker_threads';
import { projectCodeSupport, renderWithFormat } from '../formats/registry';
import type { Job } from './jobs';

// What project code prints is dropped here. Output that reached the parent's pipe would keep its process from exiting.
for (const stream of [process.stdout, process.stderr]) stream.write = (): boolean => true;

async function run(job: Job): Promise<unknown> {
  if (job.task === 'styles') return projectCodeSupport().compileStyles(job.input);
  return job.task === 'describe' ? projectCodeSupport().describe(job.script) : renderWithFormat(job);
}

parentPort?.on('message', (job: Job) => {
  run(job).then(
    (result) => parentPort?.postMessage({ result }),
    (error: unknown) => parentPort?.postMessage({ problem: error instanceof Error ? error.message : String(error) }),
  );
});
