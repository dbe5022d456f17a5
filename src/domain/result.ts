/** An expected failure is a value. */
export type Result<Value, Problem> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly problem: Problem };

export function success<Value>(value: Value): Result<Value, never> {
  return { ok: true, value };
}

export function failure<const Problem>(problem: Problem): Result<never, Problem> {
  return { ok: false, problem };
}

export function mapResult<From, To, Problem>(
  result: Result<From, Problem>,
  map: (value: From) => To,
): Result<To, Problem> {
  return result.ok ? success(map(result.value)) : result;
}
