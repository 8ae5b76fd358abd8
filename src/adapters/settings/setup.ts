import { resolve } from 'node:path'
import type { Policy } from '../../core/challenges/policy.ts'
import type { Wording } from '../../core/posts/wording.ts'
import { type Environment, readEnvironment } from './env-file.ts'
import { readWording } from './messages.ts'
import { readPolicy } from './policy.ts'
import { type BaseSettings, readSettings, type Settings } from './settings.ts'

export interface Config {
  policy: Policy
  wording: Wording
  pageWording: Wording
}

/** All that a librarian has written down. */
export interface Setup extends Config {
  settings: Settings
}

export function readConfig(settings: BaseSettings, folder: string = process.cwd()): Config {
  const config = resolve(folder, 'config')
  return {
    policy: readPolicy(config, settings),
    wording: readWording(config, settings.timeZone),
    pageWording: readWording(config, settings.timeZone, 'pages.yaml'),
  }
}

export function readSetup(folder: string = process.cwd(), env: Environment = readEnvironment(folder)): Setup {
  const settings = readSettings(env)
  return { settings, ...readConfig(settings, folder) }
}
