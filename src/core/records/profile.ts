import { isFields, itemsOf } from '../json.ts'

export const PROFILES = 'app.bsky.actor.profile'

export function selfLabelsOf(profile: unknown): unknown[] {
  return itemsOf(isFields(profile) && isFields(profile.labels) ? profile.labels.values : [])
}
