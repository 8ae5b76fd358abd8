import type { Person } from '../../network/network.ts'

const tokens = ({ pds }: Person) => pds.ctx.accountManager.db.db

/** The OAuth grants that the person's PDS still honours. */
export function grantsAtPds(person: Person) {
  return tokens(person)
    .selectFrom('token')
    .select(['clientId', 'scope'])
    .where('did', '=', person.did as never)
    .execute()
}

/** As when they revoke the bot's access in their account's settings. */
export async function endGrantsAtPds(person: Person) {
  await tokens(person)
    .deleteFrom('token')
    .where('did', '=', person.did as never)
    .execute()
}
