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
    const ask = (id: number, method: string): Promise<Usage> =>
      new Promise((resolve) => {
        session.on('Target.receivedMessageFromTarget', (event) => {
          const reply = JSON.parse(event.message);
          if (event.sessionId === sessionId && reply.id === id) resolve(reply.result);
        });
        void session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) });
      });
    await ask(1, 'HeapProfiler.collectGarbage');
    usages.push(await ask(2, 'Runtime.getHeapUsage'));
  }
  await session.detach();
  return usages.reduce((sum, usage) => sum + usage.usedSize + usage.backingStorageSize, 0) / 1e6;
}
