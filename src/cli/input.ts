import { createReadStream } from 'node:fs'
import { quoted } from '../core/plain-text.ts'
import { messageOf, UserError } from '../core/user-error.ts'

/** Each line of standard input as it arrives. Node's readline would also end a line at U+2028, which JSON may hold. */
export async function* inputLines(): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  let rest = ''
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    // Windows PowerShell saves UTF-16.
    decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : 'utf-8')
    const lines = decoder.decode(chunk, { stream: true }).split('\n')
    lines[0] = rest + lines[0]
    rest = lines.pop() ?? ''
    yield* lines
  }
  if (rest) yield rest
}

/** The start of a file, or of standard input for `-`. It stops soon after `limit` bytes, so a huge one costs nothing. */
export async function readInput(path: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      chunks.push(chunk)
      if ((size += chunk.length) > limit) break
    }
  } catch (error) {
    throw fileFault(path, error, 'read')
  }
  return Buffer.concat(chunks)
}

export function fileFault(path: string, error: unknown, action: 'read' | 'written'): UserError {
  const causes: Record<string, string> = {
    ENOENT: `there is no such ${action === 'read' ? 'file' : 'folder'}. Check the name, and put it in quotes if it has spaces`,
    EISDIR: 'it is a folder. Name a file',
    EACCES: 'this user is not allowed to',
    EBUSY: 'another program has it open. Close it there',
    ENOSPC: 'the disk is full',
  }
  const cause = causes[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
  return new UserError(`${quoted(path)} cannot be ${action}: ${cause}.`)
}
