import { claims, handleOf, people } from '../../adapters/store/index.ts'
import { compareBooks } from '../../core/books/same-book.ts'
import { namesList, ruleNameOf } from '../../core/challenges/policy.ts'
import { booksOf, type ServedList } from '../../core/challenges/slot.ts'
import { counted } from '../../core/plain-text.ts'
import { repoOf } from '../../core/records/uri.ts'
import type { Local, Uses } from '../../library/context.ts'
import { stuckClaims } from '../../library/reports/stuck.ts'
import { signerFor } from '../../library/stamps/signer.ts'
import { fault, type Finding, ok, warning } from './finding.ts'

export function checkLists(ctx: Local): Finding[] {
  const { lists, roles } = ctx
  const findings = [
    ...lists.all().flatMap((list) => checkList(ctx, list)),
    ...[...lists.problems].map(([uri, problem]) =>
      fault('List', `${uri} is not served: ${problem}.`, `Mend it with "biblio-bot list edit ${uri}".`),
    ),
    ...roles.adopted
      .filter((uri) => !lists.cids().has(uri))
      .map((uri) =>
        fault(
          'Config',
          `The adopted list ${uri} could not be found.`,
          'Correct it under "adopt" in config/policy.yaml, or remove it.',
        ),
      ),
  ]
  return findings.length > 0
    ? findings
    : [warning('Lists', 'There are none yet.', 'Make one with "biblio-bot list create".')]
}

function checkList(ctx: Local, list: ServedList): Finding[] {
  if (!people.isActive(ctx.db, repoOf(list.uri))) {
    const detail = `"${list.title}" is in the account of ${handleOf(ctx, repoOf(list.uri))}, which is not active, so nothing can be stamped on it.`
    return [
      (ctx.now() < list.due ? fault : warning)(
        'List',
        detail,
        'Have the account reactivated, or make the list anew in another.',
      ),
    ]
  }
  if (list.damage)
    return [
      fault(
        'List',
        `"${list.title}": ${list.damage}. Its claims are kept, and their stamps wait.`,
        `Put it back with "biblio-bot list edit ${list.uri}".`,
      ),
    ]
  const signer = signerFor(ctx, list)
  const [first] = list.librarians
  if (signer) {
    const canSign = ok('List', `"${list.title}": the bot can sign its stamps, as ${handleOf(ctx, signer)}.`)
    const byReply = ctx.roles.sharesAccount || list.librarians.some((did) => did !== ctx.roles.bot)
    const detail = `"${list.title}" names only the bot, so nobody can approve a claim by reply.`
    return byReply
      ? [canSign]
      : [canSign, warning('List', detail, 'Add a person with "biblio-bot list edit --add-librarian".')]
  }
  const bot = handleOf(ctx, ctx.roles.bot)
  const own = ctx.roles.librarians.find((did) => list.librarians.includes(did)) ?? first
  const remedies = [
    ctx.logins.of(repoOf(list.uri))
      ? `run "biblio-bot list edit ${list.uri} --add-librarian ${bot}"`
      : `have ${handleOf(ctx, repoOf(list.uri))} add ${bot} to the list's librarians`,
    ...(own && own === ctx.roles.librarians[0] ? ['set a working LIBRARIAN_APP_PASSWORD'] : []),
    ...(own ? [`run "biblio-bot login ${handleOf(ctx, own)}"`] : []),
  ]
  const inUse =
    ctx.now() < list.due || claims.allOpen(ctx.db).some(({ slotId }) => ctx.lists.slot(slotId)?.list === list)
  return [
    (inUse ? fault : warning)(
      'List',
      `"${list.title}": the bot cannot sign its stamps. It is not one of the list's librarians, and has no working login for any.`,
      `To let it, ${remedies.join(', or ')}.`,
    ),
  ]
}

/** A rule under a wrong name is ignored without a word, so a library might think that it has one. */
export function checkPolicy({ policy, lists }: Uses<'lists' | 'policy'>): Finding[] {
  return [...policy.lists].flatMap(([name, rules]) => {
    const named = lists.all().filter((list) => namesList(name, list) || ruleNameOf(policy, list) === name)
    if (named.length === 0) {
      const detail = `config/policy.yaml has rules for "${name}", and no served list has that title or address.`
      return [fault('Config', detail, 'Spell it as "biblio-bot list show" does, or remove the rules.')]
    }
    const retitled = named
      .filter((list) => !namesList(name, list))
      .map(({ title }) =>
        ok(
          'Config',
          `"${title}" keeps the rules that config/policy.yaml has under its earlier title, "${name}".`,
        ),
      )
    const books = named.flatMap((list) => booksOf(list.slots))
    const strays = Object.keys(rules.otherTitles ?? {})
      .filter(
        (title) => !books.some((book) => compareBooks({ title, authors: book.authors }, book) === 'same'),
      )
      .map((title) =>
        fault(
          'Config',
          `config/policy.yaml gives other titles for "${title}", which is not on "${name}".`,
          'Spell it as the list does, or remove it.',
        ),
      )
    return [...retitled, ...strays]
  })
}

export function checkClaims(ctx: Local): Finding[] {
  return stuckClaims(ctx)
    .slice(0, 5)
    .map(({ count, reason }) =>
      warning(
        'Work',
        `${counted(count, 'claim is', 'claims are')} stuck: ${reason}.`,
        'They are kept, and go on once that is mended.',
      ),
    )
}
