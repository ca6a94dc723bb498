import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { flyCampaign } from '../support/campaign';
import { playBrawlPlan } from './brawl-plans';

/** In a worker, which runs the same bundle as its parent: flies what it is sent. Says whether this is one. */
export function serveFleet() {
  parentPort?.on('message', (plan) =>
    parentPort.postMessage(plan.brawl ? playBrawlPlan(plan.brawl) : flyCampaign(plan)),
  );
  return !isMainThread;
}

/** Flies campaigns, or rounds of Brawl, on every core, and returns their results in order. */
export async function flyFleet(plans, cores = availableParallelism()) {
  const results = [];
  let next = 0;
  const work = async () => {
    const worker = new Worker(process.argv[1]);
    while (next < plans.length) {
      const at = next++;
      worker.postMessage(plans[at]);
      results[at] = await new Promise((resolve, reject) =>
        worker.removeAllListeners().once('message', resolve).once('error', reject),
      );
    }
    await worker.terminate();
  };
  await Promise.all(Array.from({ length: cores }, work));
  return results;
}
