import { setTimeout as sleep } from 'node:timers/promises'
import { html } from 'hono/html'
import { LRUCache } from 'lru-cache'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import { isCalendarDay, printable } from '../../core/challenges/period.ts'
import { promptOf } from '../../core/challenges/shape.ts'
import type { Slot } from '../../core/challenges/slot.ts'
import type { Claim } from '../../core/claims/claim.ts'
import { explainDoubts } from '../../core/claims/explain.ts'
import { isFields, stringOf } from '../../core/json.ts'
import { plainAuthors } from '../../core/plain-text.ts'
import { shorten } from '../../core/posts/layout.ts'
import { postWebUrl } from '../../core/records/uri.ts'
import { MINUTE, SECOND } from '../../core/time.ts'
import type { Uses } from '../../library/context.ts'
import { type Html, htmlOf, theirs } from '../look/words.ts'
import type { Visit } from '../visit.ts'
import { moment, person, readerLink } from './desk-page.ts'

const PATIENCE = 2 * SECOND
const texts = new LRUCache<string, Promise<string>>({ max: 200, ttl: 5 * MINUTE, ttlAutopurge: true })

/** All that a librarian needs to decide a claim without leaving the page. */
export async function evidenceFor(c: Visit, claim: Claim, slot: Slot): Promise<Html> {
  const { ctx } = c.var
  const post = claim.posts.at(-1)
  const text = post && (await textOfPost(ctx, post.uri))
  const prompt = promptOf(slot.list.shape, claim.prompt)
  const doubts = explainDoubts(ctx.wording, { claim, slot })
  return html`${doubts.length > 0 && html`<p class="notice">${doubts.map((doubt) => html`${htmlOf(doubt)} `)}</p>`}
    <dl class="facts">
      <dt>Reader</dt>
      <dd>${readerLink(c, claim.reader)}</dd>
      ${
        prompt &&
        html`<dt>For</dt>
          <dd>${prompt.number}. ${theirs(prompt.text)}</dd>`
      }
      <dt>Post</dt>
      <dd>
        ${
          post
            ? html`${text ? html`“${theirs(text)}”` : 'Its text could not be fetched just now.'}
                <a href="${postWebUrl(post.uri)}">See it on Bluesky</a>`
            : claim.enteredBy
              ? html`None: ${person(c, claim.enteredBy)} claimed it for them at the desk.`
              : 'None: the book record itself names this list.'
        }
      </dd>
      <dt>Claimed</dt>
      <dd>${moment(c, claim.claimedAt)}</dd>
      ${claim.book && recordFacts(c, claim.book)}
      <dt>List</dt>
      <dd>${theirs(slot.list.title)}, due ${moment(c, slot.list.due)}</dd>
      ${
        doubts.length === 0 &&
        html`<dt>Why it is here</dt>
          <dd>All is in order. This list has a librarian approve every claim.</dd>`
      }
    </dl>`
}

function recordFacts(c: Visit, book: ShelfBook): Html {
  const authors = plainAuthors(book.authors)
  const finishes = book.finishes.filter((finish) => finish !== null).slice(0, 5)
  return html`<dt>Book record</dt>
    <dd>
      ${theirs(shorten(book.title, 300))}${authors ? html` by ${theirs(shorten(authors, 300))}` : ', with no author'}
      <p class="hint"><code>${book.uri}</code></p>
    </dd>
    <dt>Logged</dt>
    <dd>${book.createdAt === null ? 'No date given' : moment(c, book.createdAt)}</dd>
    ${
      finishes.length > 0 &&
      html`<dt>Finished</dt>
        ${finishes.map(
          (finish, index) =>
            html`${index > 0 && html`<dt>Also finished</dt>`}
              <dd>
                ${isCalendarDay(finish) ? htmlOf(c.var.ctx.wording.day(printable(finish))) : moment(c, finish)}
              </dd>`,
        )}`
    }`
}

/** The database keeps no post's text, so it is fetched. One slow server must not hold up the whole queue. */
function textOfPost(ctx: Uses<'repos'>, uri: string): Promise<string> {
  let text = texts.get(uri)
  if (!text) {
    text = ctx.repos.get(uri).then(
      (record) => (isFields(record?.value) ? shorten(stringOf(record.value.text), 600) : ''),
      () => '',
    )
    texts.set(uri, text)
  }
  return Promise.race([text, sleep(PATIENCE, '', { ref: false })])
}
