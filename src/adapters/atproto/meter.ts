import { AsyncLocalStorage } from 'node:async_hooks'

const meters = new AsyncLocalStorage<{ requests: number }>()

export function noteRequest(): void {
  const meter = meters.getStore()
  if (meter) meter.requests++
}

/** Runs `work`, and reports how many requests it made, whether or not it succeeded. */
export async function metered<Result>(
  work: () => Promise<Result>,
  report: (requests: number) => void,
): Promise<Result> {
  const meter = { requests: 0 }
  try {
    return await meters.run(meter, work)
  } finally {
    report(meter.requests)
  }
}

/** For what the library would have to do anyway, whoever's job comes to it first. */
export function unmetered<Result>(work: () => Result): Result {
  return meters.exit(work)
}
