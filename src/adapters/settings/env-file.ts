import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'dotenv'
import { messageOf, UserError } from '../../core/user-error.ts'
import { decodeText } from '../files/decode-text.ts'

export type Environment = Record<string, string | undefined>

/** Windows hides file endings, so Notepad's `.env.txt` looks just like `.env`. */
const NAMES = ['.env', '.env.txt']
const HEADING = '# The settings of biblio-bot. Keep this file private, and restart the bot after a change.'

export function envFileIn(folder: string): string | undefined {
  return NAMES.map((name) => join(folder, name)).find((candidate) => existsSync(candidate))
}

/** The process's variables over those of the folder's `.env`. An empty value counts as not set. */
export function readEnvironment(
  folder: string = process.cwd(),
  variables: Environment = process.env,
): Environment {
  const pairs = [...Object.entries(variablesIn(envText(folder))), ...Object.entries(variables)]
  return Object.fromEntries(pairs.flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : [])))
}

/** Writes `.env`, for this user's eyes only. Lines about other settings stay as they are. */
export function saveEnvironment(folder: string, settings: Environment): void {
  const kept = envText(folder)
    .split('\n')
    .filter((line) => !Object.keys(variablesIn(line)).some((name) => name in settings))
    .join('\n')
  const lines = Object.entries(settings).flatMap(([name, value]) => (value ? [lineFor(name, value)] : []))
  const path = join(folder, '.env')
  try {
    if (existsSync(path)) chmodSync(path, 0o600)
    writeFileSync(path, `${[kept.trim() || HEADING, ...lines].join('\n')}\n`, { mode: 0o600 })
  } catch (error) {
    throw new UserError(`${path} cannot be written (${messageOf(error)}): use a folder of your own.`)
  }
}

/** The numbers of the lines that are neither a setting nor a comment, and so do nothing. */
export function idleLines(folder: string): number[] {
  return envText(folder)
    .split('\n')
    .flatMap((line, index) =>
      /^\s*(#|$)/.test(line) || Object.keys(variablesIn(line)).length > 0 ? [] : [index + 1],
    )
}

function lineFor(name: string, value: string): string {
  const quotes = /^[\w./:,@+-]+$/.test(value) ? [''] : ["'", '"', '`']
  const line = quotes
    .map((quote) => `${name}=${quote}${value}${quote}`)
    .find((text) => variablesIn(text)[name] === value)
  if (line) return line
  throw new UserError(`${name} holds too many kinds of quotation mark to be kept in .env: use another value.`)
}

function variablesIn(text: string): Environment {
  const straight = text
    .replace(/=[^\S\n]*[“‘„]([^\n]*)[”’“][^\S\n]*(?=#|$)/gm, '=$1 ')
    // Between double quotes, the \n of "C:\new" would become a line break.
    .replace(/=[^\S\n]*"([^"`\n]*\\[^"`\n]*)"/g, '=`$1`')
  return Object.fromEntries(
    Object.entries(parse(straight)).map(([name, value]) => [name.toUpperCase(), value]),
  )
}

function envText(folder: string): string {
  const path = envFileIn(folder)
  try {
    return path ? decodeText(readFileSync(path)).replace(/[\u200b\ufeff]/g, '') : ''
  } catch (error) {
    throw new UserError(
      `${path} cannot be read (${messageOf(error)}): save it as plain text that this user may open.`,
    )
  }
}
