import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { z } from 'zod';
import { createSerialQueue } from '#shared/util/serial-queue';
import { type CustomCatalog, customCatalog } from '#shared/protocol/setup';
import type { Job, Picture, RenderResult, RenderJob } from '../render-worker/jobs';
import { RENDER_WORKER_ENTRY } from './locations';

export type FindPicture = (source: string) => Promise<Picture>;

const JOB_SECONDS = 60;
const MAX_HEAP_MB = 1024;
const MAX_PICTURES = 500;

/** Renders exports and reads a project's catalog in a worker thread, which is terminated if a job takes too long. */
export class RenderWorkerClient {
  #worker: Worker | undefined;
  readonly #enqueue = createSerialQueue();

  async describe(script: string): Promise<CustomCatalog> {
    return customCatalog.parse(await this.#run({ task: 'describe', script }));
  }

  async compileStyles(input: unknown): Promise<string> {
    return z.string().parse(await this.#run({ task: 'styles', input }));
  }

  /** The pictures that a spec needs are known only after rendering it, so a spec with pictures is rendered twice. */
  async render(job: Omit<RenderJob, 'task' | 'pictures'>, findPicture: FindPicture): Promise<RenderResult> {
    const first = (await this.#run({ ...job, task: 'render', pictures: new Map() })) as RenderResult;
    if (first.wantedPictures.length === 0) return first;
    const found = first.wantedPictures
      .slice(0, MAX_PICTURES)
      .map(async (source) => [source, await findPicture(source)] as const);
    return (await this.#run({ ...job, task: 'render', pictures: new Map(await Promise.all(found)) })) as RenderResult;
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  #run(job: Job): Promise<unknown> {
    return this.#enqueue(async () => {
      const worker = (this.#worker ??= this.#start());
      const signal = AbortSignal.timeout(JOB_SECONDS * 1000);
      worker.ref();
      worker.postMessage(job);
      const [answer] = (await once(worker, 'message', { signal }).catch(async (error: unknown) => {
        await this.close();
        throw signal.aborted ? new Error(`It took more than ${JOB_SECONDS} seconds, and was stopped.`) : error;
      })) as [{ result?: unknown; problem?: string }];
      worker.unref();
      if (answer.problem !== undefined) throw new Error(answer.problem);
      return answer.result;
    });
  }

  /** Its output is dropped, since standard output may be carrying JSON. */
  #start(): Worker {
    const worker = new Worker(RENDER_WORKER_ENTRY, {
      stdout: true,
      stderr: true,
      resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
    });
    const forget = (): void => void (this.#worker === worker && (this.#worker = undefined));
    // Project code can end the thread, and its job must then fail instead of waiting for an answer.
    const failJob = (): void => void worker.emit('error', new Error('It exited before it had finished.'));
    return worker.on('error', forget).on('exit', failJob);
  }
}
