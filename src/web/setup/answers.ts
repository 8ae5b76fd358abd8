import type { Identities } from '../../adapters/atproto/identities.ts'
import { proveLogin } from '../../adapters/atproto/login.ts'
import type { Environment } from '../../adapters/settings/env-file.ts'
import { accountName } from '../../adapters/settings/settings.ts'
import type { Entered } from '../../adapters/store/entered.ts'
import { UserError } from '../../core/user-error.ts'
import { accountNamed } from '../../library/accounts/named.ts'
import { isInCharge } from '../../library/accounts/staff.ts'
import type { Context } from '../../library/context.ts'
import { IN_ENVIRONMENT, readLibraryFields } from '../library-fields.ts'
import type { Field } from '../visit.ts'

/** What it takes to try the answers before there is a bot. */
export interface Bench {
  written: Environment
  /** A library that had its account in `.env` may have set rules at the desk. They stay. */
  stored: Entered
  identities: Identities
  /** The context that the bot would have. */
  open(answers: Entered): Promise<Context>
}

export interface Tried {
  answers: Entered
  ctx: Context
  /** The DID of the librarian, who has yet to sign in. */
  librarian: string
}

/** The password is tried last, since an account has few logins in a day. An `earlier` one stands in for none. */
export async function tryAnswers(
  bench: Bench,
  field: Field,
  { publicUrl, earlier }: { publicUrl?: string; earlier?: Entered },
): Promise<Tried> {
  const { written, stored } = bench
  const { libraryName, env } = readLibraryFields(field, written)
  await accountNamed(bench, "The bot's handle", field('bot'))
  const librarian = await accountNamed(bench, 'Your handle', field('handle'))
  const bot = accountName('BOT_HANDLE', field('bot'))
  const password = field('password') || (earlier?.env.BOT_HANDLE === bot && earlier.env.BOT_APP_PASSWORD)
  if (!password) throw new UserError("Give the bot's app password.")
  const answers = {
    ...stored,
    libraryName,
    env: {
      ...env,
      BOT_HANDLE: bot,
      BOT_APP_PASSWORD: password,
      LIBRARIANS: [...new Set([librarian, ...(stored.env.LIBRARIANS?.split(',') ?? [])])].join(),
      ...(publicUrl && !written.PUBLIC_URL && { PUBLIC_URL: publicUrl }),
    },
  }
  const ctx = await bench.open(answers)
  if (!isInCharge(ctx, librarian))
    throw new UserError(`Your handle is not one of LIBRARIANS, which is set in ${IN_ENVIRONMENT}.`)
  await proveLogin(ctx.logins.bot).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error
    throw new UserError(
      "The bot's app password was refused. Check that it was made in the bot's account, and copy it again.",
    )
  })
  return { answers, ctx, librarian }
}
