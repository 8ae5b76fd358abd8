import { html } from 'hono/html'
import { encode } from 'uqr'
import type { ServedList } from '../../../core/challenges/slot.ts'
import { plainText } from '../../../core/plain-text.ts'
import { shorten } from '../../../core/posts/layout.ts'
import { listPath } from '../../../core/posts/page-links.ts'
import { shelf } from '../../look/parts.ts'
import { type Html, theirs } from '../../look/words.ts'
import { accountHandle } from '../../public/names.ts'
import { rulesOf } from '../../public/squares.ts'
import type { Visit } from '../../visit.ts'
import { sheetTitle } from './title.ts'

const MOST_EXAMPLES = 6

export function poster(c: Visit, list: ServedList): Html {
  const { ctx, words } = c.var
  const { publicUrl } = ctx.settings
  const bot = accountHandle(ctx, ctx.roles.bot)
  const target = publicUrl ? publicUrl + listPath(list.uri) : `https://bsky.app/profile/${ctx.roles.bot}`
  // The challenge's own address is too long to type, and the front page leads there.
  const address = publicUrl ? new URL(publicUrl).host : `bsky.app/profile/${bot}`
  const all = [...list.slots.map(({ book }) => book.title), ...list.shape.prompts.map(({ text }) => text)]
  const examples = all.slice(0, MOST_EXAMPLES).map((text) => html`<li>${theirs(shorten(text, 60))}</li>`)
  const more = all.length - examples.length
  return html`<div class="poster">
    ${sheetTitle(words, list)} ${shelf(list, { scaled: true })}
    <div class="about">
      <p class="deadline">${words.say('due', { due: words.wording.due(list.due) })}</p>
      ${list.description && html`<p>${theirs(shorten(plainText(list.description), 240))}</p>`}
      ${rulesOf(words, list)}
    </div>
    ${
      examples.length > 0 &&
      html`<ul class="examples">
        ${examples} ${more > 0 && html`<li>${words.say('poster-more', { count: more })}</li>`}
      </ul>`
    }
    <div class="invitation">
      ${qrCode(target)}
      <div>
        <h3>${words.say('poster-scan')}</h3>
        <p>${words.say('poster-address', { address })}</p>
        <p>${words.say('poster-tell', { bot: `@${bot}` })}</p>
        <p>${words.say('poster-paper')}</p>
      </div>
    </div>
  </div>`
}

function qrCode(target: string): Html {
  const { size, data } = encode(target, { ecc: 'M', border: 4 })
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')))
  return html`<svg class="qr" viewBox="0 0 ${size} ${size}" role="img" aria-label="QR code: ${target}">
    <rect width="${size}" height="${size}" fill="#fff" />
    <path d="${squares.join('')}" fill="#000" />
  </svg>`
}
