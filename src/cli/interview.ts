import { Unreachable } from '../adapters/atproto/errors.ts'
import { proveLogin } from '../adapters/atproto/login.ts'
import type { Environment } from '../adapters/settings/env-file.ts'
import type { Roles } from '../adapters/settings/roles.ts'
import { accountName, looksLikeAppPassword, readBaseSettings } from '../adapters/settings/settings.ts'
import { readSetup } from '../adapters/settings/setup.ts'
import { openDatabase } from '../adapters/store/database.ts'
import { UserError } from '../core/user-error.ts'
import { note, sentence, withProgress } from './output.ts'
import { ask, onTerminal, type Question } from './questions.ts'
import { commandContext } from './session.ts'

export const ASKED = [
  'BOT_HANDLE',
  'BOT_APP_PASSWORD',
  'LIBRARIANS',
  'LIBRARIAN_APP_PASSWORD',
  'APPROVAL',
  'TIMEZONE',
]

/** Asks for the settings of `ASKED`, trying each. What `env` has already is offered as the usual answer. */
export async function interview(env: Environment, options: { yes?: boolean }): Promise<Environment> {
  const answers: Environment = Object.fromEntries(ASKED.map((name) => [name, undefined]))
  const answer = async (name: string, question: Question): Promise<string | undefined> => {
    const usual = question.usual ?? env[name]
    return (answers[name] = (options.yes ? usual : await ask({ ...question, usual })) || undefined)
  }
  const untilRight = async (step: () => Promise<unknown>): Promise<void> => {
    for (;;) {
      try {
        return void (await step())
      } catch (error) {
        if (!(error instanceof UserError || error instanceof Unreachable) || options.yes || !onTerminal())
          throw error
        note(`✗ ${sentence(error.message)}`)
      }
    }
  }
  const password = async (name: string, message: string): Promise<string | undefined> => {
    const given = await answer(name, { message, secret: true })
    if (given && !looksLikeAppPassword(given))
      note('! That does not look like an app password (xxxx-xxxx-xxxx-xxxx), which is safer than your own.')
    return given
  }

  let lastHandle: string | undefined
  await untilRight(async () => {
    const handle = await answer('BOT_HANDLE', { message: "The bot's handle:", usual: lastHandle })
    if (!handle) throw new UserError('The bot needs a handle, such as name.bsky.social.')
    answers.BOT_HANDLE = lastHandle = handleIn('BOT_HANDLE', handle)
    if (!(await password('BOT_APP_PASSWORD', 'Its app password:')))
      throw new UserError('The bot needs an app password.')
    await tryAccounts({ ...env, ...answers })
    note(`✓ Logged in as ${answers.BOT_HANDLE}.`)
  })

  await untilRight(async () => {
    answers.LIBRARIAN_APP_PASSWORD = undefined
    const given = await answer('LIBRARIANS', {
      message: "The librarian's handle (empty to use the bot's account):",
    })
    const names = (given ?? '')
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map((name) => handleIn('LIBRARIANS', name))
    answers.LIBRARIANS = names.join()
    const roles = await tryAccounts({ ...env, ...answers })
    if (roles.librarians[0] === roles.bot) return
    if (!(await password('LIBRARIAN_APP_PASSWORD', "The librarian's app password (empty to skip):")))
      return note(`! To publish lists as ${names[0]}, first run "biblio-bot login".`)
    await tryAccounts({ ...env, ...answers })
    note(`✓ Logged in as ${names[0]}.`)
  })

  await untilRight(async () => {
    const message = 'Approve each claim yourself (manual), or let the bot (auto)?'
    const APPROVAL = await answer('APPROVAL', { message, usual: env.APPROVAL ?? 'manual' })
    answers.APPROVAL = readBaseSettings({ APPROVAL }).approval
  })
  await untilRight(async () => {
    const usual = env.TIMEZONE ?? new Intl.DateTimeFormat().resolvedOptions().timeZone
    const TIMEZONE = await answer('TIMEZONE', { message: 'Your time zone:', usual })
    answers.TIMEZONE = readBaseSettings({ TIMEZONE }).timeZone
  })
  return answers
}

/** A password given in the wrong place is not repeated in the complaint. */
function handleIn(setting: string, given: string): string {
  try {
    return accountName(setting, given)
  } catch {
    throw new UserError(`That is not a handle. For ${setting}, give a whole one, such as name.bsky.social.`)
  }
}

/** The sessions are stored, so the bot's first start costs no further login. */
async function tryAccounts(env: Environment): Promise<Roles> {
  const setup = readSetup(process.cwd(), env)
  const db = openDatabase(setup.settings.dataDir)
  try {
    return await withProgress('Trying the account', async () => {
      const { logins, roles } = await commandContext(setup, db)
      const [librarian] = env.LIBRARIAN_APP_PASSWORD ? logins.held(roles.librarians[0] ?? '') : []
      const login = librarian ?? logins.bot
      await proveLogin(login).catch((error: unknown) => {
        if (!(error instanceof UserError)) throw error
        const setting = librarian ? 'LIBRARIAN_APP_PASSWORD' : 'BOT_APP_PASSWORD'
        throw new UserError(
          `The password (${setting}) was refused. Check the handle, and copy the app password again.`,
        )
      })
      return roles
    })
  } finally {
    db.close()
  }
}
