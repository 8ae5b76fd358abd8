import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGED_CONFIG } from '../../adapters/settings/config-file.ts'
import { readEnvironment, saveEnvironment } from '../../adapters/settings/env-file.ts'
import { readBaseSettings, SETTING_NAMES } from '../../adapters/settings/settings.ts'
import { readConfig } from '../../adapters/settings/setup.ts'
import { UserError } from '../../core/user-error.ts'
import { fileFault } from '../input.ts'
import { ASKED, interview } from '../interview.ts'
import { note, print } from '../output.ts'
import { confirmOrStop, onTerminal } from '../questions.ts'

export interface InitOptions {
  yes?: boolean
  force?: boolean
}

export async function init(options: InitOptions): Promise<void> {
  const folder = process.cwd()
  const saved = readEnvironment(folder, {})
  if (ASKED.some((name) => saved[name]) && !options.force) {
    if (options.yes || !onTerminal())
      throw new UserError(
        'This folder already has a .env. Edit it, or add --force to answer the questions again.',
      )
    await confirmOrStop('This folder already has a .env. Answer the questions again, and change it?', {})
  }
  const env = readEnvironment(folder)
  // A fault that no answer can mend is told before the questions.
  readConfig(
    readBaseSettings(Object.fromEntries(Object.entries(env).filter(([name]) => !ASKED.includes(name)))),
  )
  if (onTerminal() && !options.yes) {
    note(
      'You need a Bluesky account for the bot, and an app password for it.',
      'Make one in Bluesky under Settings, Privacy and security, App passwords.',
      '',
    )
  }
  const answers = await interview(env, options)

  // Some shells set HOST to the machine's name.
  const inherited = SETTING_NAMES.filter((name) => name !== 'HOST' && env[name] !== saved[name])
  saveEnvironment(folder, { ...Object.fromEntries(inherited.map((name) => [name, env[name]])), ...answers })
  const copied = copyConfig(join(folder, 'config'))
  print(
    '',
    'Saved your answers in .env, which only you can read.',
    copied ? "Copied the bot's wording and rules to config/, for you to edit." : 'Left config/ as it was.',
    '',
    'Next, publish a list and start the bot:',
    '  biblio-bot list create books.csv --title "Winter Reads" --due "31 March"',
    '  biblio-bot',
  )
}

/** Only what is missing. Written afresh, because an installed package's files may be read-only. */
function copyConfig(folder: string): boolean {
  const missing = readdirSync(PACKAGED_CONFIG).filter(
    (name) => name.endsWith('.yaml') && ![name, `${name}.txt`].some((file) => existsSync(join(folder, file))),
  )
  try {
    mkdirSync(folder, { recursive: true })
    for (const name of missing) writeFileSync(join(folder, name), readFileSync(join(PACKAGED_CONFIG, name)))
  } catch (error) {
    throw fileFault(folder, error, 'written')
  }
  return missing.length > 0
}
