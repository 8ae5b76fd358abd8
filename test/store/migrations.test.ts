import Sqlite from 'better-sqlite3'
import { expect, it } from 'vitest'
import { initial } from '../../src/store/migrations/001-initial.ts'
import { signIn } from '../../src/store/migrations/002-sign-in.ts'
import { migrate } from '../../src/store/migrations/index.ts'

it('indexes the stamps and people that an older database already holds', () => {
  const sqlite = new Sqlite(':memory:')
  migrate(sqlite, [initial, signIn])
  sqlite.exec(`
    INSERT INTO people (did, addressed) VALUES ('tagged', 1), ('untagged', 1), ('silent', 0);
    INSERT INTO stamps (uri, issuer, list, reader, book, bookState, valid, byBot, tagged, createdAt, checkedAt)
    SELECT did, 'issuer', 'list', did, 'book', 'present', 1, 1, did = 'tagged', 0, 0 FROM people`)
  migrate(sqlite)
  const toTag = `SELECT reader FROM stamps INDEXED BY stamps_untagged CROSS JOIN people INDEXED BY people_addressed
    ON did = reader WHERE valid AND NOT tagged AND addressed`
  expect(sqlite.prepare(toTag).pluck().all()).toEqual(['untagged'])
  expect(sqlite.prepare('SELECT count(*) FROM stamps').pluck().get()).toBe(3)
})
