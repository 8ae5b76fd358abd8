import { randomUUID } from 'node:crypto'
import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import { LRUCache } from 'lru-cache'
import { z } from 'zod'
import type { ListChanges } from '../../../core/challenges/list-record.ts'
import { startFor } from '../../../core/challenges/shape-record.ts'
import type { ServedList } from '../../../core/challenges/slot.ts'
import { parseDueDate } from '../../../core/challenges/typed-date.ts'
import { bookLine, looseKey } from '../../../core/plain-text.ts'
import { repoOf } from '../../../core/records/uri.ts'
import { UserError } from '../../../core/user-error.ts'
import type { Context } from '../../../library/context.ts'
import { changesBetween, reassurancesOf, warningsOf } from '../../../library/lists/describe-edit.ts'
import { currentList, type EditPlan, planEdit } from '../../../library/lists/plan-edit.ts'
import { replaceList } from '../../../library/lists/publish.ts'
import { syncList } from '../../../library/lists/sync.ts'
import { withoutFlags } from '../../complaint.ts'
import { type Html, theirs } from '../../look/words.ts'
import { accountHandle } from '../../public/names.ts'
import { fieldOf, formOf, type Visit } from '../../visit.ts'
import { attempt, carriedIn, learnHandles } from '../desk-page.ts'
import { ownListAt } from '../session.ts'
import { booksIn, colleaguesIn, editForm, fieldsFrom, mayChooseColleagues } from './edit-form.ts'
import type { FormRead } from './form-reader.ts'
import { challengePage, deskPath } from './frame.ts'
import { formAgain, goalIn } from './list-form.ts'
import { readForm, refusalOf } from './upload.ts'

const books = z.array(z.object({ title: z.string(), authors: z.string() })).optional()
const dids = z.array(z.string()).optional()

/** What a preview carries to its Save button: the changes, and the version and the loss that it showed. */
const editSchema = z.object({
  id: z.uuid(),
  cid: z.string(),
  stampsLost: z.number(),
  /** To fill in the form again, if it cannot be saved. */
  typed: z.record(z.string(), z.string()),
  changes: z.object({
    title: z.string().optional(),
    description: z.string().optional(),
    due: z.coerce.date().optional(),
    books,
    addBooks: books,
    addLibrarians: dids,
    removeLibrarians: dids,
    shape: z.object({
      goal: z.union([z.number(), z.literal('all')]).optional(),
      from: z.coerce.date().nullish(),
      prompts: z.array(z.string()).optional(),
    }),
  }),
})
type Edit = z.infer<typeof editSchema>

/** By the preview's id, so that a double click is one edit. */
const saving = new LRUCache<string, Promise<void>>({ max: 50 })

export async function editPage(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const list = ownListAt(c)
  await learnHandles(
    c,
    list.librarians.map((reader) => ({ reader })),
  )
  const form = formFor(c, list, {})
  const warning =
    lockedOut(ctx, list) ??
    (list.damage &&
      'Another app has damaged its shape. Preview and save it, changed or not, to put that back.')
  return challengePage(c, list, '/edit', {
    body: html`${warning && html`<p class="notice">${warning}</p>`} ${form}`,
  })
}

export async function previewEdit(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const list = ownListAt(c)
  const read = await readForm(c, list.shape.kind)
  const form = formFor(c, list, read.fields)
  try {
    const { changes, notes } = await changesIn(c, list, read)
    checkAllowed(c, list, changes)
    const current = await currentList(ctx, list.uri)
    const plan = planEdit(ctx, current, changes)
    if (plan.changesNothing) throw new UserError('That is how it is already, so there is nothing to save.')
    const stampsLost = plan.comparison?.effects.stampsLost ?? 0
    const edit = { id: randomUUID(), cid: current.cid, stampsLost, typed: read.fields, changes }
    const body = html`<section class="card stack">
        <h2>What this edit would do</h2>
        ${effectsOf(ctx, plan, notes)}
        <form
          method="post"
          action="${deskPath(list, '/save')}${new URL(c.req.url).search}"
          enctype="multipart/form-data"
          class="row"
        >
          <input type="hidden" name="edit" value="${JSON.stringify(edit)}" />
          <button>Save the changes</button>
          <a class="button plain" href="${deskPath(list, '/edit')}">Leave it as it is</a>
        </form>
      </section>
      ${formAgain(form, read)}`
    return await challengePage(c, list, '/edit', { body })
  } catch (error) {
    return challengePage(c, list, '/edit', { body: form, ...refusalOf(error, read) })
  }
}

export async function saveEdit(c: Visit): Promise<Response> {
  const list = ownListAt(c)
  const carried = (await formOf(c))('edit')
  const edit = carriedIn(carried, editSchema)
  const saveOnce = async (): Promise<string> => {
    checkAllowed(c, list, edit.changes)
    const saved = saving.get(edit.id) ?? save(c.var.ctx, list.uri, edit)
    saving.set(edit.id, saved)
    saved.catch(() => saving.delete(edit.id))
    await saved
    return 'Saved. The changes hold from now on.'
  }
  return attempt(c, saveOnce, deskPath(list, '/edit'), (refused) =>
    challengePage(c, list, '/edit', { body: formFor(c, list, edit.typed), ...refused }),
  )
}

async function save(ctx: Context, uri: string, edit: Edit): Promise<void> {
  const current = await currentList(ctx, uri)
  const plan = current.cid === edit.cid ? planEdit(ctx, current, edit.changes) : undefined
  if (!plan || (plan.comparison?.effects.stampsLost ?? 0) > edit.stampsLost)
    throw new UserError(
      'The list or its stamps have changed since the preview, so nothing was saved. Please preview it again.',
    )
  await replaceList(ctx, { uri, cid: current.cid, record: plan.record })
  // So that the next page has it. If this fails, the stream or the inbox brings it.
  await syncList(ctx, uri).catch(() => undefined)
}

function formFor(c: Visit, list: ServedList, typed: Record<string, string>): Html {
  const start = fieldsFrom(list, c.var.ctx.settings.timeZone)
  return editForm(c, list, { start, typed, page: '/edit', button: 'Preview the changes' })
}

async function changesIn(
  c: Visit,
  list: ServedList,
  read: FormRead,
): Promise<{ changes: ListChanges; notes: string[] }> {
  const { ctx } = c.var
  const { timeZone } = ctx.settings
  if ('complaint' in read.reading) throw new UserError(read.reading.complaint)
  const { books: marked = [], prompts, notes } = read.reading
  const [field, now] = [fieldOf(read.fields), new Date(ctx.now())]
  const ifChanged = <Value>(name: string, value: (text: string) => Value): Value | undefined =>
    name in read.fields ? value(field(name)) : undefined
  const due = ifChanged('due', (text) => (looseKey(text) === 'now' ? now : parseDueDate(text, timeZone, now)))
  const at = { due: due ?? new Date(list.due), timeZone, now }
  const added = marked.map(({ title, authors }) => ({ title, authors }))
  const changes = {
    title: ifChanged('title', String),
    description: ifChanged('description', String),
    due,
    books: booksIn(list, read, added),
    addBooks: added,
    shape: {
      goal: ifChanged('goal', () => goalIn(field) ?? ('all' as const)),
      from: ifChanged('from', (text) => startFor(list.shape.kind, text || undefined, at) ?? null),
      prompts,
    },
    ...(await colleaguesIn(c, list, field)),
  }
  const doubts = marked.flatMap((book) =>
    book.doubts ? `Check ${bookLine(book)}: ${book.doubts.join('; ')}.` : [],
  )
  return { changes, notes: [...notes.map(withoutFlags), ...doubts] }
}

function checkAllowed(
  c: Visit,
  list: ServedList,
  { addLibrarians = [], removeLibrarians = [] }: ListChanges,
): void {
  const changesColleagues = addLibrarians.length + removeLibrarians.length > 0
  // Whoever took themselves off could not come back to undo it.
  if ((changesColleagues && !mayChooseColleagues(c, list)) || removeLibrarians.includes(c.var.session.did))
    throw new HTTPException(403)
  const problem = lockedOut(c.var.ctx, list)
  if (problem) throw new UserError(problem)
}

function lockedOut(ctx: Context, list: ServedList): string | undefined {
  const owner = repoOf(list.uri)
  if (ctx.logins.of(owner)) return undefined
  return `It is kept in the account of ${accountHandle(ctx, owner)}, who must sign in at the desk before it can be edited.`
}

function effectsOf(ctx: Context, { after, comparison }: EditPlan, notes: string[]): Html {
  const lines = comparison
    ? [...changesBetween(ctx, comparison.before, after), ...reassurancesOf(comparison.effects)]
    : ['Its damaged shape is put back, with any changes that you made.']
  const warnings = comparison
    ? warningsOf(comparison.effects, `add ${ctx.settings.botHandle} as a colleague`)
    : []
  const isHarmless = comparison?.effects.stampsLost === 0 && comparison.effects.claimsEnded === 0
  return html`<ul class="latest">
      ${lines.map((line) => html`<li>${theirs(line)}</li>`)}
    </ul>
    ${[...warnings, ...notes].map((text) => html`<p class="notice">${text}</p>`)}
    <p class="hint">
      Nothing is saved yet.
      ${isHarmless ? 'Every stamp stays valid.' : 'If you edit it back later, its stamps and claims come back too.'}
    </p>`
}
