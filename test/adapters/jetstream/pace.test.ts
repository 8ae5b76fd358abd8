import { expect, onTestFinished, test, vi } from 'vitest'
import { paceReading } from '../../../src/adapters/jetstream/pace.ts'

/** Plays unwanted frames at each rate in turn, for five seconds of a fake clock. Returns the rests of each. */
function restsAt(...perSecond: number[]) {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  let [pausedAt, waiting, rests]: [number | undefined, number, number[]] = [undefined, 0, []]
  const noteUnwanted = paceReading({
    pause: () => (pausedAt = performance.now()),
    resume() {
      if (pausedAt !== undefined) rests.push(performance.now() - pausedAt)
      pausedAt = undefined
    },
  })
  return perSecond.map((rate) => {
    rests = []
    for (let millisecond = 0; millisecond < 5000; millisecond++) {
      waiting += rate / 1000
      for (; pausedAt === undefined && waiting >= 1; waiting--) noteUnwanted()
      vi.advanceTimersByTime(1)
    }
    return rests
  })
}

test('a quiet stream is never kept waiting', () => {
  expect(restsAt(10)).toEqual([[]])
})

test('the live stream is read a few times a second, and never waits over 200 ms', () => {
  const [rests] = restsAt(50)
  expect(rests.length).toBeGreaterThan(15)
  expect(new Set(rests)).toEqual(new Set([200]))
})

test('a catch-up is not held back, and the rests end when the stream falls quiet', () => {
  const [, flood, , quiet] = restsAt(50, 100_000, 5, 5)
  expect(Math.max(...flood.slice(5))).toBe(3)
  expect(quiet).toEqual([])
})
