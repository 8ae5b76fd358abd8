import { isIP } from 'node:net'
import { resolve } from 'node:path'
import { isValidDid, isValidHandle } from '@atproto/syntax'
import { IANAZone } from 'luxon'
import type { Approval } from '../../core/challenges/policy.ts'
import { plainText } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import type { Environment } from './env-file.ts'

/** The settings of commands that need no account. */
export interface BaseSettings {
  /** Handles or DIDs. Empty means the bot's own account. */
  librarians: string[]
  approval: Approval
  announceDelaySeconds: number
  timeZone: string
  pdsUrl: string | undefined
  plcUrl: string
  jetstreamUrls: string[]
  notificationPollSeconds: number
  watchPosts: boolean
  allowPrivateHosts: boolean
  dataDir: string
  host: string
  port: number
  publicUrl: string | undefined
  logLevel: string
}

export interface Settings extends BaseSettings {
  botHandle: string
  botAppPassword: string
  librarianAppPassword: string | undefined
}

export const SETTING_NAMES = [
  'BOT_HANDLE',
  'BOT_APP_PASSWORD',
  'LIBRARIANS',
  'LIBRARIAN_APP_PASSWORD',
  'APPROVAL',
  'ANNOUNCE_DELAY_SECONDS',
  'TIMEZONE',
  'PDS_URL',
  'PLC_URL',
  'JETSTREAM_URLS',
  'NOTIFICATION_POLL_SECONDS',
  'WATCH_POSTS',
  'ALLOW_PRIVATE_HOSTS',
  'DATA_DIR',
  'HOST',
  'PORT',
  'PUBLIC_URL',
  'LOG_LEVEL',
]

const PUBLIC_JETSTREAMS = ['jetstream', 'jetstream1', 'jetstream2']
  .flatMap((host) => ['us-east', 'us-west'].map((region) => `wss://${host}.${region}.bsky.network/subscribe`))
  .join()
const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent']

export function readSettings(env: Environment): Settings {
  if (!env.BOT_HANDLE) {
    throw new UserError(
      'BOT_HANDLE is not set: put the handle of the account that the bot posts as in .env, or run "biblio-bot init". With no account set, plain "biblio-bot" asks for one in the browser.',
    )
  }
  if (!env.BOT_APP_PASSWORD) {
    throw new UserError(
      'BOT_APP_PASSWORD is not set: make an app password in Bluesky (Settings, Privacy and security, App passwords) and put it in .env.',
    )
  }
  return {
    botHandle: accountName('BOT_HANDLE', env.BOT_HANDLE),
    botAppPassword: env.BOT_APP_PASSWORD,
    librarianAppPassword: env.LIBRARIAN_APP_PASSWORD,
    ...readBaseSettings(env),
  }
}

export function readBaseSettings(env: Environment): BaseSettings {
  const allowPrivateHosts = flag('ALLOW_PRIVATE_HOSTS', env.ALLOW_PRIVATE_HOSTS ?? 'false')
  const server = (name: string, value: string, scheme: 'http' | 'ws'): URL => {
    const url = address(name, value, scheme)
    if (!allowPrivateHosts && (url.protocol === `${scheme}:` || isLocal(url.hostname))) {
      wrong(
        name,
        url.href,
        `use a public ${scheme}s address, or set ALLOW_PRIVATE_HOSTS=true for a local network`,
      )
    }
    return url
  }
  const settings = {
    librarians: [...new Set(items(env.LIBRARIANS ?? '').map((name) => accountName('LIBRARIANS', name)))],
    approval: oneOf('APPROVAL', env.APPROVAL ?? 'manual', ['auto', 'manual'] as const),
    announceDelaySeconds: seconds('ANNOUNCE_DELAY_SECONDS', env.ANNOUNCE_DELAY_SECONDS ?? '300'),
    timeZone: timeZone(env.TIMEZONE ?? 'UTC'),
    pdsUrl: env.PDS_URL && server('PDS_URL', env.PDS_URL, 'http').origin,
    plcUrl: server('PLC_URL', env.PLC_URL ?? 'https://plc.directory', 'http').origin,
    jetstreamUrls: items(env.JETSTREAM_URLS ?? PUBLIC_JETSTREAMS).map((value) => {
      const url = server('JETSTREAM_URLS', value, 'ws')
      return url.origin + (url.pathname === '/' ? '/subscribe' : url.pathname)
    }),
    notificationPollSeconds: seconds('NOTIFICATION_POLL_SECONDS', env.NOTIFICATION_POLL_SECONDS ?? '60'),
    watchPosts: flag('WATCH_POSTS', env.WATCH_POSTS ?? 'true'),
    allowPrivateHosts,
    dataDir: dataDirOf(env),
    host: env.HOST ?? '127.0.0.1',
    port: port(env.PORT ?? '8080'),
    publicUrl: env.PUBLIC_URL && publicUrl(env.PUBLIC_URL),
    logLevel: oneOf('LOG_LEVEL', env.LOG_LEVEL ?? 'info', LOG_LEVELS),
  }
  if (settings.jetstreamUrls.length === 0)
    wrong('JETSTREAM_URLS', env.JETSTREAM_URLS ?? '', 'name a host, or remove it')
  if (!settings.watchPosts && settings.notificationPollSeconds === 0) {
    throw new UserError(
      'WATCH_POSTS=false with NOTIFICATION_POLL_SECONDS=0 leaves no way to hear readers: turn one of them back on.',
    )
  }
  return settings
}

export function dataDirOf(env: Environment): string {
  return resolve(env.DATA_DIR ?? 'data')
}

export function looksLikeAppPassword(text: string): boolean {
  return /^[a-z\d]{4}(-[a-z\d]{4}){3}$/.test(text)
}

/** A handle or DID as people paste it: with the @, in capitals, or as the address of a profile. */
export function accountName(setting: string, value: string): string {
  const name = value.replace(/[\p{Cf}\s]/gu, '').replace(/^(@|https:\/\/bsky\.app\/profile\/)|\/$/g, '')
  if (isValidDid(name)) return name
  if (isValidHandle(name)) return name.toLowerCase()
  return wrong(setting, value, 'use a whole handle, such as name.bsky.social, or a DID')
}

function wrong(name: string, value: string, remedy: string): never {
  // An address can carry a password.
  throw new UserError(`${name} cannot be "${plainText(value).replace(/\/\/.*@/, '//')}": ${remedy}.`)
}

function items(value: string): string[] {
  return value.split(/[\s,;]+/).filter(Boolean)
}

function oneOf<Choice extends string>(name: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value.normalize('NFKC').toLowerCase())
  return choice ?? wrong(name, value, `use ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`)
}

function flag(name: string, value: string): boolean {
  if (/^(true|yes|on|1)$/i.test(value)) return true
  return /^(false|no|off|0)$/i.test(value) ? false : wrong(name, value, 'use true or false')
}

function seconds(name: string, value: string): number {
  const fits = /^\d+(\.\d+)?$/.test(value) && Number(value) <= 604_800
  return fits ? Number(value) : wrong(name, value, 'use a number of seconds from 0 to 604800 (a week)')
}

function port(value: string): number {
  const fits = /^\d+$/.test(value) && Number(value) <= 65_535
  return fits ? Number(value) : wrong('PORT', value, 'use a whole number up to 65535, such as 8080')
}

function timeZone(value: string): string {
  if (!IANAZone.isValidZone(value))
    wrong('TIMEZONE', value, 'use a zone name such as Europe/London or America/Chicago')
  const known = new Intl.DateTimeFormat('en', { timeZone: value }).resolvedOptions().timeZone
  return known.toLowerCase() === value.toLowerCase() ? known : value
}

function address(name: string, value: string, scheme: 'http' | 'ws'): URL {
  const url = URL.parse(value)
  if (url && [`${scheme}:`, `${scheme}s:`].includes(url.protocol) && !url.username && !url.password)
    return url
  return wrong(name, value, `use a whole address that starts with ${scheme}s://`)
}

function publicUrl(value: string): string {
  const url = address('PUBLIC_URL', value, 'http')
  return url.pathname === '/'
    ? url.origin
    : wrong('PUBLIC_URL', value, 'give the pages a host of their own, with no path')
}

function isLocal(hostname: string): boolean {
  if (isIP(hostname) === 4) return /^(0|10|127|169\.254|172\.(1[6-9]|2\d|3[01])|192\.168)\./.test(hostname)
  return hostname === '[::1]' || /(^|\.)(localhost|local)$/.test(hostname)
}
