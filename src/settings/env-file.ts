import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'dotenv'
import { decodeText } from '../files/decode-text.ts'
import { messageOf, UserError } from '../user-error.ts'

export type Environment = Record<string, string | undefined>

/** Windows hides file endings, so Notepad's `.env.txt` looks just like `.env`. */
const NAMES = ['.env', '.env.txt']

/** The process's variables over those of the folder's `.env`. An empty value counts as not set. */
export function readEnvironment(
  folder: string = process.cwd(),
  variables: Environment = process.env,
): Environment {
  const path = NAMES.map((name) => join(folder, name)).find((candidate) => existsSync(candidate))
  const pairs = [...Object.entries(path ? readFile(path) : {}), ...Object.entries(variables)]
  return Object.fromEntries(pairs.flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : [])))
}

function readFile(path: string): Environment {
  try {
    const text = decodeText(readFileSync(path))
      .replace(/[\u200b\ufeff]/g, '')
      .replace(/=\s*[“‘„]([^\n]*)[”’“][^\S\n]*$/gm, '=$1')
    return Object.fromEntries(Object.entries(parse(text)).map(([name, value]) => [name.toUpperCase(), value]))
  } catch (error) {
    throw new UserError(
      `${path} cannot be read (${messageOf(error)}): save it as plain text that this user may open.`,
    )
  }
}
