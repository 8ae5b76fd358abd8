/** Runs `work`, and says on standard error what it is doing once that takes more than a moment. */
export async function withProgress<Result>(
  label: string,
  work: (update: (label: string) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process
  const wipe = '\r\x1b[K'
  const startedAt = performance.now()
  let shown = false
  const tell = (): void => {
    const line = `${label} (${Math.round((performance.now() - startedAt) / 1000)} s)`
    stderr.write(stderr.isTTY ? wipe + line.slice(0, (stderr.columns || 80) - 1) : `${line}\n`)
    shown = true
  }
  const timer = setInterval(tell, stderr.isTTY ? 500 : 2000)
  try {
    return await work((next) => (label = next))
  } finally {
    clearInterval(timer)
    if (shown && stderr.isTTY) stderr.write(wipe)
  }
}
