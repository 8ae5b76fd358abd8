import { SECOND } from '../../core/time.ts'

/** A stream that brings this many unwanted frames within a second is busy. */
const BUSY = 16
const FRAMES_TO_A_READ = 50
/** In milliseconds. The longest is also the most that this can add to the wait for a reply. */
const REST = { shortest: 3, longest: 200 }

/**
 * Waking for a frame costs several times what reading it does, so a busy stream is left to gather between reads.
 * A quiet one is read at once. Returns what to call for each unwanted frame.
 */
export function paceReading(socket: { pause(): void; resume(): void }): () => void {
  let [unwanted, countedSince, rest, resting] = [0, performance.now(), 0, false]

  function resume(): void {
    resting = false
    socket.resume()
  }

  function afterRead(): void {
    const elapsed = performance.now() - countedSince
    if (unwanted >= BUSY || elapsed > SECOND) {
      const toGather = Math.ceil((elapsed / unwanted) * FRAMES_TO_A_READ)
      rest = unwanted < BUSY ? 0 : Math.min(REST.longest, Math.max(REST.shortest, toGather))
      unwanted = 0
      countedSince += elapsed
    }
    if (rest === 0) return resume()
    socket.pause()
    setTimeout(resume, rest)
  }

  return () => {
    unwanted++
    if (!resting) setImmediate(afterRead)
    resting = true
  }
}
