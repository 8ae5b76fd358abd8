import { TID } from '@atproto/common-web'
import { isValidDid, isValidTid } from '@atproto/syntax'
import { isFields, itemsOf, stringOf } from '../json.ts'
import { MAX_POST_BYTES } from '../posts/line.ts'
import { DAY, instantOf } from '../time.ts'
import { addressOf, isRecordUri } from './uri.ts'

/** The `via` field of every post that the bot writes. It tells them from a person's on the same account. */
export const SIGNATURE = 'biblio-bot'

/** Older posts are not answered. The inbox remembers posts for longer than this, so none is answered twice. */
export const MAX_POST_AGE = 30 * DAY

export interface StrongRef {
  uri: string
  cid: string
}

/** A post that the bot may answer. */
export interface ReplyTarget extends StrongRef {
  root: StrongRef
  author: string
  /** `closed`: the thread's gate shuts the bot out. `blocked`: the author blocks the bot. */
  reach: 'open' | 'closed' | 'blocked'
}

/** Somebody's post, reduced to what the bot needs. */
export interface IncomingPost extends StrongRef {
  author: string
  /** Without the bot's own mention. */
  text: string
  mentionsBot: boolean
  /** The other accounts that it mentions, in order. */
  mentions: string[]
  parent: string | null
  root: StrongRef
  /** The later of its own date and its key's, as either can be wrong. */
  writtenAt: number | null
}

export function mentionsIn(record: unknown): { did: string; start: number; end: number }[] {
  return itemsOf(isFields(record) ? record.facets : [])
    .filter(isFields)
    .flatMap(({ features, index }) =>
      itemsOf(features)
        .filter(isFields)
        .filter(
          (feature) =>
            feature.$type === 'app.bsky.richtext.facet#mention' && isValidDid(stringOf(feature.did)),
        )
        .map((feature) => ({
          did: stringOf(feature.did),
          start: Number(isFields(index) && index.byteStart),
          end: Number(isFields(index) && index.byteEnd),
        })),
    )
}

function strongRefOf(value: unknown): StrongRef | undefined {
  if (!isFields(value) || !isRecordUri(value.uri) || !/^b[a-z2-7]{20,100}$/.test(stringOf(value.cid)))
    return undefined
  return { uri: value.uri, cid: stringOf(value.cid) }
}

/** Undefined for a malformed post, and for one that this or any other biblio-bot wrote. */
export function readPost(
  source: { uri: string; cid: unknown; record: unknown },
  bot: string,
): IncomingPost | undefined {
  const { record } = source
  const self = strongRefOf(source)
  if (!self || !isFields(record) || typeof record.text !== 'string' || record.via === SIGNATURE)
    return undefined
  const { repo, rkey } = addressOf(self.uri)
  const mentions = mentionsIn(record).sort((a, b) => a.start - b.start)
  const bytes = Buffer.from(record.text).subarray(0, MAX_POST_BYTES)
  for (const { did, start, end } of mentions) {
    if (!Number.isInteger(start) || start < 0) continue
    // Only a handle is cut: a facet with wrong offsets must not remove a "not".
    const handle = /^@[\w.-]+/.exec(bytes.toString('latin1', start, end))?.[0]
    if (did === bot && handle) bytes.fill(' ', start, start + handle.length)
  }
  const reply = isFields(record.reply) ? record.reply : {}
  const parent = strongRefOf(reply.parent)
  const times = [
    instantOf(record.createdAt),
    isValidTid(rkey) ? TID.fromStr(rkey).timestamp() / 1000 : undefined,
  ]
  const known = times.filter((time) => time !== undefined)
  return {
    ...self,
    author: repo,
    text: bytes.toString().replace(/ {2,}/g, ' ').trim(),
    mentionsBot: mentions.some(({ did }) => did === bot),
    mentions: mentions.map(({ did }) => did).filter((did) => did !== bot),
    parent: parent?.uri ?? null,
    root: strongRefOf(reply.root) ?? parent ?? self,
    writtenAt: known.length > 0 ? Math.floor(Math.max(...known)) : null,
  }
}
