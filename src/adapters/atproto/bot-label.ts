import { XRPCError } from '@atproto/api'
import { isFields } from '../../core/json.ts'
import { PROFILES, selfLabelsOf } from '../../core/records/profile.ts'
import type { Login } from './login.ts'

/** Adds the `bot` self-label, leaving the rest of the profile as it is. */
export async function labelAsBot(login: Login): Promise<void> {
  const address = { repo: login.did, collection: PROFILES, rkey: 'self' }
  await login.call(async (agent) => {
    const existing = await agent.com.atproto.repo.getRecord(address).catch((error: unknown) => {
      if (error instanceof XRPCError && error.error === 'RecordNotFound') return undefined
      throw error
    })
    const profile = existing?.data.value ?? { $type: address.collection }
    const values = selfLabelsOf(profile)
    if (values.some((label) => isFields(label) && label.val === 'bot')) return
    const labels = { $type: 'com.atproto.label.defs#selfLabels', values: [...values, { val: 'bot' }] }
    await agent.com.atproto.repo.putRecord({
      ...address,
      record: { ...profile, labels },
      swapRecord: existing?.data.cid ?? null,
    })
  })
}
