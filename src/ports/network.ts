import type { Unsubscribe } from '../domain/listeners';
import type { Outage } from '../domain/lookup';
import type { Result } from '../domain/result';

export const MAX_REPLY_BYTES = 5_000_000;

export interface Reply {
  readonly status: number;
  readonly body: string;
}

export type Sent = Result<Reply, Omit<Outage, 'service'>>;

/** Work that nobody is waiting for says so, and leaves room for the work that somebody is. */
export type Priority = 'live' | 'background';

export interface Network {
  /** A reply of any status is a success here. Never rejects. */
  get(url: string, signal: AbortSignal, priority?: Priority): Promise<Sent>;
  onReconnect(listener: () => void): Unsubscribe;
}
