import { isValidDid, isValidNsid, isValidRecordKey } from '@atproto/syntax'

export const POSTS = 'app.bsky.feed.post'

export interface RecordAddress {
  repo: string
  collection: string
  rkey: string
}

export function uriOf({ repo, collection, rkey }: RecordAddress): string {
  return `at://${repo}/${collection}/${rkey}`
}

export function addressOf(uri: string): RecordAddress {
  const [, , repo = '', collection = '', rkey = ''] = uri.split('/')
  return { repo, collection, rkey }
}

export function repoOf(uri: string): string {
  return addressOf(uri).repo
}

export function collectionOf(uri: string): string {
  return addressOf(uri).collection
}

/** A whole record address under a DID. One under a handle could change owner. */
export function isRecordUri(value: unknown): value is string {
  if (typeof value !== 'string') return false
  const address = addressOf(value)
  return (
    uriOf(address) === value &&
    isValidDid(address.repo) &&
    isValidNsid(address.collection) &&
    isValidRecordKey(address.rkey)
  )
}

export function postWebUrl(uri: string): string {
  const { repo, rkey } = addressOf(uri)
  return `https://bsky.app/profile/${repo}/post/${rkey}`
}
