import { html } from 'hono/html'
import { type ListPolicy, type Notice, NOTICES, type Rules } from '../../core/challenges/policy.ts'
import { UserError } from '../../core/user-error.ts'
import type { Controls } from '../look/controls.ts'
import type { Html } from '../look/words.ts'
import type { Field } from '../visit.ts'

// The rules that the library has, and that a challenge can have of its own.

export const IN_POLICY_FILE = 'config/policy.yaml'
export const NAMINGS: Record<ListPolicy['naming'], string> = {
  'opt-out': 'Readers who have spoken to the bot, until they say “stop”',
  'opt-in': 'Only readers who have said “start”',
}
export const NAMING = {
  name: 'naming',
  label: 'Who is named in posts and on pages',
  hint: 'Widening this also names those who joined when it was narrower.',
}
export const BOOKS_A_DAY = {
  name: 'books-a-day',
  label: 'Books from one reader in a day',
  hint: 'Where readers choose their own books, any more than this go to a librarian.',
  more: html`type="number" min="1" max="1000"`,
}
const NOTICE_NAMES: Record<Notice, string> = {
  digest: 'A daily note to librarians of claims that wait',
  'week-left': 'A post when a week is left',
  reminders: 'Reminders for readers who ask for them',
  'wrap-up': 'A post with the totals at the end',
}

export function noticeTicks(notices: ListPolicy['notices']): Record<string, string> {
  return Object.fromEntries(NOTICES.map((notice) => [notice, notices[notice] ? 'on' : '']))
}

export function noticeFields(form: Controls, written: Rules): Html {
  return html`<fieldset class="fields">
    <legend>Scheduled posts</legend>
    ${NOTICES.map((notice) => {
      const on = written.notices?.[notice]
      return on === undefined
        ? form.tick(notice, NOTICE_NAMES[notice])
        : html`<p class="hint">
            ${NOTICE_NAMES[notice]}: ${on ? 'on' : 'off'} in ${IN_POLICY_FILE}, which wins over this page.
          </p>`
    })}
  </fieldset>`
}

/** Only those that differ from what they would be anyway, so that the rest follow a later change. */
export function noticesIn(field: Field, written: Rules, usual?: ListPolicy['notices']): Rules['notices'] {
  return Object.fromEntries(
    NOTICES.filter((notice) => written.notices?.[notice] === undefined)
      .map((notice) => [notice, field(notice) !== ''] as const)
      .filter(([notice, on]) => on !== (usual?.[notice] ?? true)),
  )
}

export function booksADayIn(field: Field): number | undefined {
  if (!/^([1-9]\d{0,3})?$/.test(field(BOOKS_A_DAY.name)))
    throw new UserError('Give the books in a day as a whole number, 1 or more.')
  return Number(field(BOOKS_A_DAY.name)) || undefined
}
