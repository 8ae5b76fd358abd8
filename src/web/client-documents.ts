import { Hono } from 'hono'
import { confidentialMetadata, KEYS_PATH, METADATA_PATH, publicKeys } from '../adapters/oauth/client-id.ts'
import type { Settings } from '../adapters/settings/settings.ts'
import type { Db } from '../adapters/store/database.ts'

/** What a PDS fetches to learn who the confidential client is. A loopback client has none. */
export function clientDocuments(settings: Settings, db: Db): Hono {
  const app = new Hono()
  if (!settings.publicUrl?.startsWith('https:')) return app
  const clientId = settings.publicUrl + METADATA_PATH
  const keys = publicKeys(db)
  return app
    .get(METADATA_PATH, (c) => c.json(confidentialMetadata(clientId)))
    .get(KEYS_PATH, (c) => c.json(keys))
}
