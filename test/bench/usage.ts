import { readdirSync, readFileSync } from 'node:fs'

/** Empty for a process or thread that has just ended. */
function proc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'latin1')
  } catch {
    return ''
  }
}

/** The CPU time of all threads, user and system, in milliseconds. */
export function cpuOf(pid: number): number {
  const nanoseconds = readdirSync(`/proc/${pid}/task`).map(
    (thread) => Number.parseInt(proc(`${pid}/task/${thread}/schedstat`)) || 0,
  )
  return nanoseconds.reduce((sum, each) => sum + each) / 1e6
}

/** In MB of 1,048,576 bytes. `VmHWM` is the kernel's own record of the peak; `RssAnon` leaves out program files. */
export function memoryOf(pid: number, field: 'VmRSS' | 'VmHWM' | 'RssAnon' = 'VmRSS'): number {
  return Number(new RegExp(`${field}:\\s*(\\d+)`).exec(proc(`${pid}/status`))?.[1] ?? 0) / 1024
}

/** A process and all below it, each after its parent. */
export function familyOf(pid: number, parentCommand?: string): number[] {
  const command = proc(`${pid}/cmdline`)
  // Between fork and exec a child shows its parent's pages as its own.
  if (command === parentCommand) return []
  const children = proc(`${pid}/task/${pid}/children`).split(' ').filter(Boolean)
  return [pid, ...children.flatMap((child) => familyOf(Number(child), command))]
}

/** Samples until it is disposed of. */
export function watchPeak(measure: () => number) {
  const watch = { peak: 0, [Symbol.dispose]: () => clearInterval(timer) }
  const timer = setInterval(() => (watch.peak = Math.max(watch.peak, measure())), 10)
  return watch
}
