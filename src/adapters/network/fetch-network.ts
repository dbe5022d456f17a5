import type { Unsubscribe } from '../../domain/listeners';
import { failure, success } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import { MAX_REPLY_BYTES, type Network, type Sent } from '../../ports/network';

/** Open Food Facts often takes over ten seconds, and then answers. */
export const TIME_LIMIT_MS = 30_000;

/** Stops at the limit, because a reply need not declare its length. */
async function readReply({ status, body }: Response): Promise<Sent> {
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    bytes += chunk.value.length;
    if (bytes > MAX_REPLY_BYTES) {
      await reader?.cancel();
      return failure({ reason: 'too-large' });
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return success({ status, body: text + decoder.decode() });
}

export function fetchNetwork(clock: Clock): Network {
  return {
    async get(url: string, signal: AbortSignal): Promise<Sent> {
      if (signal.aborted) return failure({ reason: 'cancelled' });
      // Joined by hand, because Safari has no `AbortSignal.any` before 17.4.
      const request = new AbortController();
      const abort = (): void => request.abort();
      const cancelTimer = clock.after(TIME_LIMIT_MS, abort);
      signal.addEventListener('abort', abort);
      try {
        return await readReply(
          await fetch(url, { signal: request.signal, credentials: 'omit', referrerPolicy: 'no-referrer' }),
        );
      } catch {
        if (signal.aborted) return failure({ reason: 'cancelled' });
        if (request.signal.aborted) return failure({ reason: 'timed-out' });
        return failure({ reason: navigator.onLine ? 'unreachable' : 'offline' });
      } finally {
        cancelTimer();
        signal.removeEventListener('abort', abort);
      }
    },

    onReconnect(listener: () => void): Unsubscribe {
      const subscription = new AbortController();
      addEventListener('online', () => listener(), { signal: subscription.signal });
      return () => subscription.abort();
    },
  };
}
