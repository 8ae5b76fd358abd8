import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import { writtenRulesOf } from '../../../core/challenges/policy.ts'
import { isOpenShape } from '../../../core/challenges/shape.ts'
import type { ServedList } from '../../../core/challenges/slot.ts'
import { bookLine } from '../../../core/plain-text.ts'
import { isInCharge } from '../../../library/accounts/staff.ts'
import { addOtherTitle, changeRulesOf, removeOtherTitle } from '../../../library/settings/list-rules.ts'
import { APPROVALS } from '../../library-fields.ts'
import { Controls } from '../../look/controls.ts'
import { type Html, theirs } from '../../look/words.ts'
import { fieldOf, fieldsOf, type Served, type Visit } from '../../visit.ts'
import { attempt, type Refused } from '../desk-page.ts'
import {
  BOOKS_A_DAY,
  booksADayIn,
  IN_POLICY_FILE,
  NAMING,
  NAMINGS,
  noticeFields,
  noticesIn,
  noticeTicks,
} from '../rule-fields.ts'
import { ownListAt } from '../session.ts'
import { challengePage, deskPath } from './frame.ts'

export function rulesPage(c: Visit, refused?: Refused, typed: Record<string, string> = {}): Served {
  const { ctx, session } = c.var
  const list = ownListAt(c)
  const { defaults } = ctx.policy
  const [written, entered = {}] = [writtenRulesOf(ctx.policy, list), ctx.policy.entered[list.uri]]
  const form = new Controls(
    fieldOf({
      approval: written.approval ?? entered.approval,
      naming: written.naming ?? entered.naming,
      [BOOKS_A_DAY.name]: String(written.booksADay ?? entered.booksADay ?? ''),
      ...noticeTicks(list.policy.notices),
      ...typed,
    }),
  )
  const usual = (text: string): [string, string] => [
    '',
    `As the library: ${text.replace(/^./, (first) => first.toLowerCase())}`,
  ]
  const namings = Object.entries(NAMINGS).filter(([naming]) => naming === (written.naming ?? 'opt-in'))
  const body = html`<form method="post" action="${deskPath(list, '/rules')}" class="card fields">
      <h2>Rules for this challenge</h2>
      ${form.select(
        {
          name: 'approval',
          label: 'Approval',
          hint: 'If the bot is to stamp, it starts with the claims in the queue that are in order.',
          setIn: written.approval && IN_POLICY_FILE,
        },
        [usual(APPROVALS[defaults.approval]), ...Object.entries(APPROVALS)],
      )}
      ${isInCharge(ctx, session.did) && form.select({ ...NAMING, setIn: written.naming && IN_POLICY_FILE }, [usual(NAMINGS[defaults.naming]), ...namings])}
      ${isOpenShape(list) && form.input({ ...BOOKS_A_DAY, hint: `${BOOKS_A_DAY.hint} Leave it empty for the library's ${defaults.booksADay}.`, setIn: written.booksADay !== undefined && IN_POLICY_FILE })}
      ${noticeFields(form, written)}
      <button>Save the rules</button>
    </form>
    ${!isOpenShape(list) && otherTitles(c, list, form)}`
  return challengePage(c, list, '/rules', { body, ...refused })
}

export async function saveRules(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  const fields = await fieldsOf(c)
  const [field, list] = [fieldOf(fields), ownListAt(c)]
  // Who is named is the library's promise to its readers.
  if ('naming' in fields && !isInCharge(ctx, session.did)) throw new HTTPException(403)
  const save = (): string => {
    changeRulesOf(ctx, list.uri, {
      ...('approval' in fields && {
        approval: (['auto', 'manual'] as const).find((one) => one === fields.approval),
      }),
      ...('naming' in fields && { naming: fields.naming === 'opt-in' ? 'opt-in' : undefined }),
      ...(BOOKS_A_DAY.name in fields && { booksADay: booksADayIn(field) }),
      notices: noticesIn(field, writtenRulesOf(ctx.policy, list), ctx.policy.defaults.notices),
    })
    return 'Saved. The rules hold from now on.'
  }
  return attempt(c, save, deskPath(list, '/rules'), (refused) => rulesPage(c, refused, fields))
}

function otherTitles(c: Visit, list: ServedList, form: Controls): Html {
  const { policy } = c.var.ctx
  const action = deskPath(list, '/other-titles')
  const rows = (titles: Record<string, string[]> = {}, end: (title: string, other: string) => Html): Html[] =>
    Object.entries(titles).flatMap(([title, others]) =>
      others.map(
        (other) =>
          html`<li>
            <div>${theirs(other)} <span class="hint">counts as ${theirs(title)}</span></div>
            ${end(title, other)}
          </li>`,
      ),
    )
  const all = [
    ...rows(
      writtenRulesOf(policy, list).otherTitles,
      () => html`<span class="hint">Set in ${IN_POLICY_FILE}</span>`,
    ),
    ...rows(
      policy.entered[list.uri]?.otherTitles,
      (title, other) =>
        html`<form method="post" action="${action}">
          <input type="hidden" name="of" value="${title}" />
          <button class="plain" name="remove" value="${other}">
            Remove<span class="unseen"> ${theirs(other)}</span>
          </button>
        </form>`,
    ),
  ]
  return html`<section class="card stack">
    <h2>Other titles</h2>
    <p class="hint">
      For a translation, or a book that has another name abroad. Readers can claim and log it by either, so
      long as the author's name is the same.
    </p>
    ${
      all.length > 0 &&
      html`<ul class="rows">
        ${all}
      </ul>`
    }
    <form method="post" action="${action}" class="fields">
      ${form.select(
        { name: 'book', label: 'Book' },
        list.slots.map(({ id, book }) => [String(id), bookLine(book)]),
      )}
      ${form.input({ name: 'other', label: 'Its other title', required: true })}
      <button class="plain">Add the title</button>
    </form>
  </section>`
}

export async function changeOtherTitles(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const fields = await fieldsOf(c)
  const [field, list] = [fieldOf(fields), ownListAt(c)]
  const change = (): string => {
    if (field('remove')) removeOtherTitle(ctx, list, field('of'), field('remove'))
    else addOtherTitle(ctx, list, Number(field('book')), field('other'))
    return field('remove') ? 'Removed.' : 'Added. Readers can use that title from now on.'
  }
  return attempt(c, change, deskPath(list, '/rules'), (refused) => rulesPage(c, refused, fields))
}
