import { takeLock } from './lock.ts'

/** Whether some process is working the inbox and outbox of this `DATA_DIR`. */
export function botIsRunning(dataDir: string): boolean {
  const release = takeLock(dataDir)
  release?.()
  return !release
}
