import { TID } from '@atproto/common-web'
import { isValidTid } from '@atproto/syntax'
import { html } from 'hono/html'
import { LRUCache } from 'lru-cache'
import { z } from 'zod'
import type { MarkedBook } from '../../../adapters/files/doubts.ts'
import type { Book } from '../../../core/books/book.ts'
import { namesList } from '../../../core/challenges/policy.ts'
import { gridOf, promptOf, readShape, type Shape, SHAPE_KINDS } from '../../../core/challenges/shape.ts'
import { describeShape, startFor } from '../../../core/challenges/shape-record.ts'
import { parseDueDate } from '../../../core/challenges/typed-date.ts'
import { counted, plainAuthors } from '../../../core/plain-text.ts'
import { uriOf } from '../../../core/records/uri.ts'
import { UserError } from '../../../core/user-error.ts'
import { draftList, type ListRecord, publishList } from '../../../library/lists/publish.ts'
import { syncList } from '../../../library/lists/sync.ts'
import { copyRules } from '../../../library/settings/list-rules.ts'
import { complaintOf, withoutFlags } from '../../complaint.ts'
import { type Html, theirs } from '../../look/words.ts'
import { squares } from '../../public/squares.ts'
import { fieldOf, formOf, type Served, type Visit } from '../../visit.ts'
import { carriedIn, deskPage, moment, person } from '../desk-page.ts'
import { goTo, ownLists } from '../session.ts'
import type { FormRead } from './form-reader.ts'
import { formAgain, goalIn, listForm } from './list-form.ts'
import { readForm, refusalOf } from './upload.ts'

/** By owner and record key, so that a double click makes one list and one announcement. */
const publishing = new LRUCache<string, Promise<string>>({ max: 50 })

/** What a preview carries to its Publish button. The record is drafted again from it, so nothing in it is trusted. */
const draftSchema = z.object({
  title: z.string(),
  description: z.string(),
  due: z.coerce.date(),
  books: z.array(z.object({ title: z.string(), authors: z.string() })),
  shape: z.object({
    kind: z.enum(SHAPE_KINDS),
    goal: z.number().optional(),
    from: z.coerce.date().optional(),
    prompts: z.array(z.string()).optional(),
  }),
  otherLibrarians: z.array(z.string()).optional(),
  /** The AT-URI of the list whose rules it takes. */
  copyOf: z.string().optional(),
  rkey: z.string().refine(isValidTid),
})
type Draft = z.infer<typeof draftSchema>

export function newListPage(c: Visit): Served {
  return deskPage(c, { title: 'Make a list', body: listForm(() => '', c.var.ctx.settings.timeZone) })
}

export async function previewList(c: Visit): Promise<Response> {
  const read = await readForm(c)
  const form = listForm(fieldOf(read.fields), c.var.ctx.settings.timeZone)
  try {
    const kind = SHAPE_KINDS.find((one) => one === read.fields.kind) ?? 'list'
    return await draftPage(c, draftIn(c, read, kind), { read, form })
  } catch (error) {
    return deskPage(c, { title: 'Make a list', body: form, ...refusalOf(error, read) })
  }
}

export function draftIn(c: Visit, { fields, reading }: FormRead, kind: Shape['kind']): Draft {
  const [field, { timeZone }, now] = [fieldOf(fields), c.var.ctx.settings, new Date(c.var.ctx.now())]
  const due = parseDueDate(field('due'), timeZone, now)
  if ('complaint' in reading) throw new UserError(reading.complaint)
  const from = startFor(kind, field('from') || undefined, { due, timeZone, now })
  return {
    title: field('title'),
    description: field('description'),
    due,
    books: (reading.books ?? []).map(({ title, authors }) => ({ title, authors })),
    shape: { kind, goal: goalIn(field), from, prompts: reading.prompts },
    rkey: TID.nextStr(),
  }
}

/** The books that were `read` are the draft's last. */
export function draftPage(c: Visit, draft: Draft, { read, form }: { read: FormRead; form: Html }): Served {
  const { ctx, session } = c.var
  const { books = [], notes = [] } = 'complaint' in read.reading ? {} : read.reading
  const record = draftList(ctx, { ...draft, owner: session.did })
  const hasNamesake = ctx.lists.open(ctx.now()).some((other) => namesList(draft.title, other))
  const body = html`${notes.map((note) => html`<p class="notice">${withoutFlags(note)}</p>`)}
  ${hasNamesake && html`<p class="notice">An open challenge has this title already. Readers will not be able to tell the two apart.</p>`}
  ${preview(c, draft, record, books)} ${formAgain(form, read)}`
  return deskPage(c, { title: 'Check the list', body })
}

export async function publishPreviewed(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  const owner = session.did
  const field = await formOf(c)
  const draft = carriedIn(field('draft'), draftSchema)
  const key = `${owner} ${draft.rkey}`
  try {
    const record = draftList(ctx, { ...draft, owner })
    const order = { owner, record, rkey: draft.rkey, announce: field('announce') !== '' }
    const source = ownLists(c).find(({ uri }) => uri === draft.copyOf)
    // Before it is published, so that no claim meets it without its rules.
    if (source && !publishing.has(key))
      copyRules(ctx, source, uriOf({ repo: owner, collection: record.$type, rkey: draft.rkey }))
    const published = publishing.get(key) ?? publishList(ctx, order)
    publishing.set(key, published)
    // So that the next page has it. If this fails, the stream or the inbox brings it.
    await syncList(ctx, await published).catch(() => undefined)
    return goTo(c, '/desk/lists', {
      tone: 'good',
      text: `Published. Readers can now claim ${draft.books.length > 0 ? `its ${counted(draft.books.length, 'book')}` : 'their books'}. Open it for a poster, and for its rules.`,
    })
  } catch (error) {
    publishing.delete(key)
    const notice = { tone: 'bad', text: complaintOf(error) } as const
    return deskPage(c, {
      title: 'The list was not published',
      body: publishForm(draft, field('announce') !== ''),
      notice,
      status: 400,
    })
  }
}

function preview(c: Visit, draft: Draft, record: ListRecord, read: MarkedBook[]): Html {
  const { title, description, books, librarians } = record as ListRecord &
    Omit<Draft, 'due'> & { librarians: string[] }
  const shape = readShape(record.shape) as Shape
  const tiles = (shape.kind === 'bingo' ? gridOf(shape).flat() : shape.prompts).map((one) => ({
    prompt: promptOf(shape, one?.id),
  }))
  const doubtsAt = (index: number): string[] | undefined => read[index - (books.length - read.length)]?.doubts
  const item = (book: Book, index: number): Html =>
    html`<li>
      ${theirs(book.title)}
      <span class="byline"
        >${book.authors ? html`by ${theirs(plainAuthors(book.authors))}` : '(no author)'}</span
      >
      ${doubtsAt(index) && html`<p class="notice">Check: ${doubtsAt(index)?.join('; ')}.</p>`}
    </li>`
  return html`<div class="card stack">
    <h2>${theirs(title)}</h2>
    ${description && html`<p class="description" dir="auto">${description}</p>`}
    <dl class="facts">
      ${
        shape.from !== undefined &&
        html`<dt>Counts from</dt>
          <dd>${moment(c, shape.from)}</dd>`
      }
      <dt>Closes</dt>
      <dd>${moment(c, draft.due.getTime())}</dd>
      <dt>Librarians</dt>
      <dd>${librarians.map((did, index) => html`${index > 0 && ', '}${person(c, did)}`)}</dd>
    </dl>
    <h3>${describeShape(shape, books.length)}</h3>
    ${
      books.length > 0 &&
      html`<ol class="numbered">
        ${books.map(item)}
      </ol>`
    }
    ${tiles.length > 0 && squares(c.var.words, { shape }, tiles)} ${publishForm(draft, false)}
  </div>`
}

function publishForm(draft: Draft, announce: boolean): Html {
  return html`<form method="post" action="/desk/lists/publish" enctype="multipart/form-data" class="fields">
    <input type="hidden" name="draft" value="${JSON.stringify(draft)}" />
    <label class="tick"
      ><input type="checkbox" name="announce" ${announce && 'checked'} /> Have the bot announce it on
      Bluesky</label
    >
    <button>Publish the list</button>
  </form>`
}
