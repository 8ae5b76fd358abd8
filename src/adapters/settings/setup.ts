import { resolve } from 'node:path'
import type { Policy } from '../../core/challenges/policy.ts'
import type { Languages } from '../../core/language/languages.ts'
import { textOf } from '../../core/posts/line.ts'
import type { Wording } from '../../core/posts/wording.ts'
import { type Entered, peek } from '../store/entered.ts'
import { type Environment, readEnvironment } from './env-file.ts'
import { readLanguages } from './languages.ts'
import { readPageWording, readWordings, type Wordings } from './messages.ts'
import { readPolicy } from './policy.ts'
import {
  accountName,
  type BaseSettings,
  dataDirOf,
  readBaseSettings,
  readSettings,
  type Settings,
} from './settings.ts'

/** `config/pages.yaml` starts as a copy that has this name, which is therefore no choice of the library's. */
const USUAL_NAME = 'Reading challenges'

export interface Config {
  policy: Policy
  /** In the library's language. */
  wording: Wording
  wordings: Wordings
  languages: Languages
  pageWording: Wording
  libraryName: string
}

/** Where `config/` is, and what the environment and `.env` say. */
export interface Written {
  folder: string
  env: Environment
}

/** All that a librarian has written down, or has entered in the browser. */
export interface Setup<Some extends BaseSettings = Settings> extends Config {
  settings: Some
  written: Written
}

/** What is written over what was entered. */
export function environmentInForce(
  written: Environment = readEnvironment(),
  entered: Entered = peek(dataDirOf(written)),
): Environment {
  const env = { ...entered.env, ...Object.fromEntries(Object.entries(written).filter(([, value]) => value)) }
  // One account's password must not be sent to another's server.
  const isOtherBot =
    written.BOT_HANDLE &&
    entered.env.BOT_HANDLE &&
    accountName('BOT_HANDLE', written.BOT_HANDLE) !== entered.env.BOT_HANDLE
  return isOtherBot ? { ...env, BOT_APP_PASSWORD: written.BOT_APP_PASSWORD } : env
}

/** The part of `config/` that the desk has a say in. */
export function readChangeable(
  settings: BaseSettings,
  folder: string,
  entered: Entered,
): Omit<Config, 'languages'> {
  const config = resolve(folder, 'config')
  const policy = readPolicy(config, settings, entered)
  const wordings = readWordings(config, settings.timeZone, policy.languages)
  const pageWording = readPageWording(config, settings.timeZone)
  const libraryName = writtenName(pageWording) ?? entered.libraryName ?? USUAL_NAME
  return { policy, wording: wordings.own, wordings, pageWording, libraryName }
}

export function writtenName(pageWording: Wording): string | undefined {
  const name = textOf(pageWording.say('site-name'))
  return name === USUAL_NAME ? undefined : name
}

export function readConfig(
  settings: BaseSettings,
  folder: string = process.cwd(),
  entered: Entered = peek(settings.dataDir),
): Config {
  const config = readChangeable(settings, folder, entered)
  return { ...config, languages: readLanguages(resolve(folder, 'config'), config.wording.language) }
}

export function readSetup(
  folder: string = process.cwd(),
  env: Environment = readEnvironment(folder),
  entered: Entered = peek(dataDirOf(env)),
): Setup {
  const settings = readSettings(environmentInForce(env, entered))
  return { settings, written: { folder, env }, ...readConfig(settings, folder, entered) }
}

/** For the bot, which can start with no account and ask for one. Half of an account is a mistake. */
export function readSetupSoFar(
  folder: string = process.cwd(),
  env: Environment = readEnvironment(folder),
): Setup | Setup<BaseSettings> {
  const entered = peek(dataDirOf(env))
  const { BOT_HANDLE, BOT_APP_PASSWORD } = environmentInForce(env, entered)
  if (BOT_HANDLE ?? BOT_APP_PASSWORD) return readSetup(folder, env, entered)
  const settings = readBaseSettings(environmentInForce(env, entered))
  return { settings, written: { folder, env }, ...readConfig(settings, folder, entered) }
}

export function hasAccount(setup: Setup<BaseSettings>): setup is Setup {
  return 'botHandle' in setup.settings
}
