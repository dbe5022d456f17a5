import { failure } from '../domain/result';
import type { Network } from '../ports/network';

export function offlineNetwork(): Network {
  return {
    get: async (_url: string, signal: AbortSignal) => failure({ reason: signal.aborted ? 'cancelled' : 'offline' }),
    onReconnect: () => () => undefined,
  };
}
