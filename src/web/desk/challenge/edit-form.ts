import { html } from 'hono/html'
import { DateTime } from 'luxon'
import type { Book } from '../../../core/books/book.ts'
import { hasPrompts } from '../../../core/challenges/shape.ts'
import type { ServedList } from '../../../core/challenges/slot.ts'
import { plainText } from '../../../core/plain-text.ts'
import { repoOf } from '../../../core/records/uri.ts'
import { UserError } from '../../../core/user-error.ts'
import { accountNamed } from '../../../library/accounts/named.ts'
import { isInCharge } from '../../../library/accounts/staff.ts'
import { refreshHandles } from '../../../library/readers/naming.ts'
import { Controls, VERBATIM } from '../../look/controls.ts'
import { paged } from '../../look/parts.ts'
import type { Html } from '../../look/words.ts'
import { accountHandle } from '../../public/names.ts'
import { type Field, fieldOf, type Visit } from '../../visit.ts'
import type { FormRead } from './form-reader.ts'
import { deskPath } from './frame.ts'
import { BINGO_LINES, BOOK_LINES, description, fileFields, titleAndDue } from './list-form.ts'
import { marksOf } from './untouched.ts'

// The form that starts from a challenge as it is, to edit it or to copy it.

const BOOKS_A_PAGE = 100

/** What the form holds before anybody types. */
export function fieldsFrom(list: ServedList, timeZone: string): Record<string, string> {
  const typed = (instant: number, edge: 'startOf' | 'endOf'): string => {
    const time = DateTime.fromMillis(instant, { zone: timeZone, locale: 'en' })
    return time.toFormat(time.hasSame(time[edge]('day'), 'minute') ? 'd MMMM yyyy' : 'yyyy-MM-dd HH:mm')
  }
  const { goal, from } = list.shape
  return {
    title: plainText(list.title),
    due: typed(list.due, 'endOf'),
    goal: String(goal ?? ''),
    from: from === undefined ? '' : typed(from, 'startOf'),
    description: list.description,
    books: list.shape.prompts.map(({ text }) => plainText(text)).join('\n'),
    ...Object.fromEntries(
      list.slots.flatMap(({ id, book }) => [
        [`title-${id}`, plainText(book.title)],
        [`authors-${id}`, book.authors.split('\t').map(plainText).join('; ')],
      ]),
    ),
  }
}

/** Naming a librarian hands out the right to sign. */
export function mayChooseColleagues(c: Visit, list: ServedList): boolean {
  const { ctx, session } = c.var
  return isInCharge(ctx, session.did) || repoOf(list.uri) === session.did
}

interface Filling {
  /** What it holds at first, and what has been typed over that. */
  start: Record<string, string>
  typed: Record<string, string>
  page: '/edit' | '/copy'
  button: string
}

export function editForm(c: Visit, list: ServedList, { start, typed, page, button }: Filling): Html {
  const field = fieldOf({ ...start, ...typed })
  const form = new Controls(field)
  const { kind } = list.shape
  return html`<form
    method="post"
    action="${deskPath(list, page)}${new URL(c.req.url).search}"
    enctype="multipart/form-data"
    class="card fields"
  >
    <input type="hidden" name="untouched" value="${marksOf(start)}" />
    ${titleAndDue(form, c.var.ctx.settings.timeZone, start.due ? ' To close it early, write “now”.' : '')}
    ${kind !== 'bingo' && form.input({ name: 'goal', label: 'Goal', hint: `How many books complete it.${kind === 'any' ? '' : ' Leave it empty for all of them.'}` })}
    ${form.input({ name: 'from', label: 'First day', hint: `Books finished earlier do not count. If it is empty, ${kind === 'list' ? 'they all do' : 'it is today'}.` })}
    ${description(form)}
    ${hasPrompts(list) && form.area({ name: 'books', label: 'Prompts', hint: `One on each line.${kind === 'bingo' ? ` ${BINGO_LINES}` : ''}` }, 12)}
    ${kind === 'list' && bookFields(c, list, field)} ${kind !== 'any' && fileFields(field)}
    ${kind === 'list' && form.tick('replace', 'The typed books, or those of the file, replace all of the present ones')}
    ${mayChooseColleagues(c, list) && colleagueFields(c, list, form)}
    <button>${button}</button>
  </form>`
}

/** Each in fields of its own, so that no book is read afresh because another was changed. */
function bookFields(c: Visit, list: ServedList, field: Field): Html {
  const { start, end, links } = paged(c, list.slots.length, BOOKS_A_PAGE)
  const input = (name: string, label: string): Html =>
    html`<input
      name="${name}"
      value="${field(name)}"
      aria-label="${label}"
      placeholder="${label}"
      dir="auto"
    />`
  const rows = list.slots
    .slice(start, end)
    .map(
      ({ id }, index) =>
        html`<li>
          ${input(`title-${id}`, `Book ${start + index + 1}`)}
          ${input(`authors-${id}`, `Author of book ${start + index + 1}`)}
        </li>`,
    )
  return html`<fieldset class="fields">
      <legend>Books and their authors</legend>
      <p class="hint">
        Empty a title to take the book off. Put a semicolon between authors.
        ${links && 'Changes on this page are lost if you turn to another.'}
      </p>
      <ol class="pairs">
        ${rows}
      </ol>
      ${links}
    </fieldset>
    ${new Controls(field).area({ name: 'books', label: 'Add books', hint: `One on each line. ${BOOK_LINES}` }, 3)}`
}

function colleagueFields(c: Visit, list: ServedList, form: Controls): Html {
  const { ctx, session } = c.var
  const others = list.librarians.filter((did) => did !== session.did)
  return html`<fieldset class="fields">
    <legend>Colleagues</legend>
    ${others.length > 0 && html`<p class="hint">The stamps that somebody signed count only while they are on the challenge.</p>`}
    ${others.map((did) => form.tick(`remove-${did}`, `Remove ${accountHandle(ctx, did)}${did === ctx.roles.bot ? ' (the bot, which signs when no librarian can)' : ''}`))}
    ${form.input({ name: 'colleague', label: 'Add a colleague', hint: "Their Bluesky handle. They can then decide claims and run this challenge, but cannot change the library's settings.", more: VERBATIM })}
  </fieldset>`
}

/** Undefined if the form leaves the list's books as they are. */
export function booksIn(list: ServedList, { fields }: FormRead, added: Book[]): Book[] | undefined {
  if (fields.replace && added.length === 0)
    throw new UserError('To replace the books, type the new ones or choose a file.')
  if (fields.replace) return added
  if (!list.slots.some(({ id }) => `title-${id}` in fields || `authors-${id}` in fields)) return undefined
  return list.slots
    .map(({ id, book }) => ({
      title: fields[`title-${id}`] ?? book.title,
      authors: fields[`authors-${id}`]?.replaceAll(';', '\t') ?? book.authors,
    }))
    .filter(({ title }) => title)
}

export async function colleaguesIn(
  c: Visit,
  list: ServedList,
  field: Field,
): Promise<{ addLibrarians: string[]; removeLibrarians: string[] }> {
  const { ctx } = c.var
  const typed = field('colleague')
    .split(/[\s,;]+/)
    .filter(Boolean)
    .slice(0, 20)
  const addLibrarians = await Promise.all(
    typed.map((name) => accountNamed(ctx, "The colleague's handle", name)),
  )
  const saveHandles = await refreshHandles(ctx, addLibrarians)
  saveHandles()
  return { addLibrarians, removeLibrarians: list.librarians.filter((did) => field(`remove-${did}`)) }
}
