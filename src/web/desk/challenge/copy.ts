import { html } from 'hono/html'
import type { ServedList } from '../../../core/challenges/slot.ts'
import type { Html } from '../../look/words.ts'
import { fieldOf, type Visit } from '../../visit.ts'
import { learnHandles } from '../desk-page.ts'
import { ownListAt } from '../session.ts'
import { booksIn, colleaguesIn, editForm, fieldsFrom } from './edit-form.ts'
import { challengePage } from './frame.ts'
import { draftIn, draftPage } from './new-list.ts'
import { readForm, refusalOf } from './upload.ts'

export async function copyPage(c: Visit): Promise<Response> {
  const list = ownListAt(c)
  await learnHandles(
    c,
    list.librarians.map((reader) => ({ reader })),
  )
  const body = html`<p>
      This starts a new challenge with the same books or prompts, rules and colleagues. Readers begin afresh,
      and this one stays as it is.
    </p>
    ${formFor(c, list, {})}`
  return challengePage(c, list, '/copy', { body })
}

export async function previewCopy(c: Visit): Promise<Response> {
  const list = ownListAt(c)
  const read = await readForm(c, list.shape.kind)
  const form = formFor(c, list, read.fields)
  try {
    const draft = draftIn(c, { ...read, fields: { ...startOf(c, list), ...read.fields } }, list.shape.kind)
    const { addLibrarians, removeLibrarians } = await colleaguesIn(c, list, fieldOf(read.fields))
    const kept =
      booksIn(list, read, draft.books) ??
      list.slots.map(({ book: { title, authors } }) => ({ title, authors }))
    const prompts = draft.shape.prompts ?? list.shape.prompts.map(({ text }) => text)
    const copy = {
      ...draft,
      books: read.fields.replace ? kept : [...kept, ...draft.books],
      shape: { ...draft.shape, prompts },
      otherLibrarians: [
        ...list.librarians.filter((did) => !removeLibrarians.includes(did)),
        ...addLibrarians,
      ],
      copyOf: list.uri,
    }
    return await draftPage(c, copy, { read, form })
  } catch (error) {
    return challengePage(c, list, '/copy', { body: form, ...refusalOf(error, read) })
  }
}

function formFor(c: Visit, list: ServedList, typed: Record<string, string>): Html {
  return editForm(c, list, { start: startOf(c, list), typed, page: '/copy', button: 'Preview the copy' })
}

function startOf(c: Visit, list: ServedList): Record<string, string> {
  return { ...fieldsFrom(list, c.var.ctx.settings.timeZone), due: '', from: '' }
}
