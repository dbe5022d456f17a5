import * as v from 'valibot';
import type { Outage, OutageReason } from '../../domain/lookup';
import { failure, type Result, success } from '../../domain/result';
import type { Sent } from '../../ports/network';

function refusal(status: number): OutageReason | undefined {
  if (status === 429 || status === 503) return 'throttled';
  if (status === 401 || status === 403) return 'refused';
  // Open Food Facts says "no such product" with a 404, so that body is worth reading.
  return status === 200 || status === 404 ? undefined : 'server-error';
}

function parseJson(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

/** The body of a service's reply, if it came and has the shape expected. */
export function bodyOf<Body>(
  service: string,
  sent: Sent,
  schema: v.GenericSchema<unknown, Body>,
): Result<Body, Outage> {
  if (!sent.ok) return failure({ service, ...sent.problem });
  const reason = refusal(sent.value.status);
  if (reason) return failure({ service, reason });
  const parsed = v.safeParse(schema, parseJson(sent.value.body));
  return parsed.success ? success(parsed.output) : failure({ service, reason: 'malformed' });
}
