import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';

const WORKER_COUNT = 8;

/**
 * Runs eight busy workers at once. One in four ends by itself, and the others are terminated at
 * work. Gives each one's backend and exit code, and rejects if one gets a wrong answer.
 */
export async function runWorkers() {
  const workers = Array.from({ length: WORKER_COUNT }, (_, number) => {
    const workerData = { number, stopAfterOneRound: number % 4 === 0 };
    const worker = new Worker(new URL('busy-worker.js', import.meta.url), {
      workerData,
      execArgv: [],
    });
    return { worker, workerData, started: once(worker, 'message'), ended: once(worker, 'exit') };
  });
  const backends = await Promise.all(workers.map(({ started }) => started));
  for (const { worker, workerData } of workers) {
    await setTimeout(3);
    if (!workerData.stopAfterOneRound) worker.terminate();
  }
  const codes = await Promise.all(workers.map(({ ended }) => ended));
  return workers.map((_, index) => `${backends[index]} ${codes[index]}`);
}
