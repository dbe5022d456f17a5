import type { Page } from 'playwright';

interface Usage {
  readonly usedSize: number;
  readonly backingStorageSize: number;
}

/** Megabytes in use by the page and its workers after a collection, typed arrays included. */
export async function heapMegabytes(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const usages: Usage[] = [await session.send('Runtime.getHeapUsage')];

  const { targetInfos } = await session.send('Target.getTargets');
  const workers = targetInfos.filter(({ type }) => type === 'worker');
  if (workers.length === 0) throw new Error('No worker is running, so nothing is being scanned.');
  for (const { targetId } of workers) {
    // Playwright offers no session for a worker, so messages go by way of the page's.
    const { sessionId } = await session.send('Target.attachToTarget', { targetId });
    const ask = (method: string): Promise<Usage> =>
      new Promise((resolve) => {
        session.once('Target.receivedMessageFromTarget', ({ message }) => resolve(JSON.parse(message).result));
        void session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
      });
    await ask('HeapProfiler.collectGarbage');
    usages.push(await ask('Runtime.getHeapUsage'));
  }
  await session.detach();
  return usages.reduce((sum, usage) => sum + usage.usedSize + usage.backingStorageSize, 0) / 1e6;
}
