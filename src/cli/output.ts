/** What could steer a terminal or reverse the text around it. */
const STEERING = /(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu

/** The command's result. Users' words go through `plainText` first; this only catches what slipped by. */
export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join('\n').replace(STEERING, ' ')}\n`)
}

/** Whatever is not the result goes to standard error, so the result can be piped. */
export function note(...lines: string[]): void {
  for (const line of lines) process.stderr.write(`${line.replace(STEERING, ' ')}\n`)
}

export function jsonOf(value: unknown, indent = 0): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value, null, indent)
    .replace(STEERING, escape)
    .replace(/[\u2028\u2029]/g, escape)
}

/** Prints `data` for `--json`, and otherwise the lines. */
export function show(options: { json?: boolean }, data: unknown, lines: () => string[]): void {
  print(options.json ? jsonOf(data, 2) : lines().join('\n'))
}

export function paragraphs(blocks: string[][]): string[] {
  return blocks.flatMap((block, index) => (index === 0 ? block : ['', ...block]))
}

export function numbered(items: string[]): string[] {
  const width = String(items.length).length
  return items.map((item, index) => `  ${String(index + 1).padStart(width)}. ${item}`)
}

export function sentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`
}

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
