import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Library } from '../conversation/library.ts'
import type { Person } from '../network/network.ts'
import { PERSON_HEADER } from '../network/proxy.ts'
import { json } from '../web/visitor.ts'

export const MANUAL = { env: { APPROVAL: 'manual' } }

export const texts = async (library: Library) => (await library.news()).map(({ text }) => text)

export const now = () => new Date().toISOString()

/** How many stamps count, as the public API has it. */
export const validStamps = async (library: Library) => (await json(library, '/api/stamps')).stamps.length

export const forgetMe = async (library: Library, reader: Person) =>
  library.ask(reader, 'yes', await library.ask(reader, '@bot forget me'))

export const tablesHolding = (library: Library, text: string) =>
  library.ctx.db
    .column<string>(`SELECT name FROM sqlite_master WHERE type = 'table'`)
    .filter((table) => JSON.stringify(library.ctx.db.all(`SELECT * FROM ${table}`)).includes(text))

/** Also finds what has been deleted and still lies on the disk. */
export const filesHolding = ({ env: { DATA_DIR } }: Library, text: string) =>
  readdirSync(DATA_DIR!).filter(
    (name) =>
      name.includes('sqlite') && !name.endsWith('-shm') && readFileSync(join(DATA_DIR!, name)).includes(text),
  )

export async function setTakedown({ did, pds }: Person, applied: boolean) {
  await pds
    .getAgent()
    .com.atproto.admin.updateSubjectStatus(
      { subject: { $type: 'com.atproto.admin.defs#repoRef', did }, takedown: { applied } },
      { headers: { ...pds.adminAuthHeaders(), [PERSON_HEADER]: '1' }, encoding: 'application/json' },
    )
}
