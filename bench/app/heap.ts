import type { CDPSession, Page } from 'playwright';

interface Usage {
  readonly usedSize: number;
  readonly backingStorageSize: number;
}

type Ask = (method: 'HeapProfiler.collectGarbage' | 'Runtime.getHeapUsage') => Promise<unknown>;

async function bytesInUse(ask: Ask): Promise<number> {
  // Buffers are freed one collection after the objects that held them.
  await ask('HeapProfiler.collectGarbage');
  await ask('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = (await ask('Runtime.getHeapUsage')) as Usage;
  return usedSize + backingStorageSize;
}

/** Playwright offers no session for a worker, so messages go by way of the page's. */
async function askWorker(session: CDPSession, targetId: string): Promise<Ask> {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId });
  let lastId = 0;
  return (method) =>
    new Promise((resolve) => {
      const id = ++lastId;
      session.on('Target.receivedMessageFromTarget', (event) => {
        const reply = JSON.parse(event.message);
        if (event.sessionId === sessionId && reply.id === id) resolve(reply.result);
      });
      void session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) });
    });
}

/** Megabytes in use by the page and its workers after a collection, typed arrays included. */
export async function heapMegabytes(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  let bytes = await bytesInUse((method) => session.send(method));
  const { targetInfos } = await session.send('Target.getTargets');
  for (const { type, targetId } of targetInfos) {
    if (type === 'worker') bytes += await bytesInUse(await askWorker(session, targetId));
  }
  await session.detach();
  return bytes / 1e6;
}
