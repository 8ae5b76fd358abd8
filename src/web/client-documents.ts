import { Hono } from 'hono'
import { confidentialMetadata, KEYS_PATH, METADATA_PATH, publicKeys } from '../adapters/oauth/client-id.ts'
import type { BaseSettings } from '../adapters/settings/settings.ts'
import type { Db } from '../adapters/store/database.ts'

/** What a PDS fetches to learn who the confidential client is. A loopback client has none. */
export function clientDocuments(settings: BaseSettings, db: Db): Hono {
  // Asked each time, because set-up learns the address from the librarian's browser.
  const isPublic = (): boolean => settings.publicUrl?.startsWith('https:') ?? false
  return new Hono()
    .get(METADATA_PATH, (c) =>
      isPublic() ? c.json(confidentialMetadata(settings.publicUrl + METADATA_PATH)) : c.notFound(),
    )
    .get(KEYS_PATH, (c) => (isPublic() ? c.json(publicKeys(db)) : c.notFound()))
}
