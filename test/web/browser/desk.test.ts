import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import * as decisions from '../../../src/adapters/store/decisions.ts'
import { listPath } from '../../../src/core/posts/page-links.ts'
import { BELOVED, DUNE, openLibrary } from '../../conversation/library.ts'
import { expectAccessible, inBrowser, openPage, signInAtDesk, textOf } from './chromium.ts'
import { grantsAtPds } from './pds-grants.ts'

inBrowser('the desk', () => {
  it('lets a librarian with no app password approve, reject, report, draw and revoke', async () => {
    const library = await openLibrary({ signing: 'none', env: { APPROVAL: 'manual' } })
    const { librarian } = library
    const [ada, ben] = [await library.reader('ada'), await library.reader('ben')]
    await library.finish(ada, DUNE)
    await library.finish(ben, { ...BELOVED, authors: 'Someone Else' })

    const page = await openPage()
    await signInAtDesk(page, library.url, librarian)
    for (const evidence of [
      ada.handle,
      'I finished Dune',
      'Winter Reads',
      "The record's author is Someone Else",
    ])
      expect(await textOf(page)).toContain(evidence)
    await expectAccessible(page)
    expect((await grantsAtPds(librarian)).map(({ scope }) => scope)).toEqual([
      'atproto repo:biblio.bond.stamp repo:bond.biblio.stamp repo:biblio.bond.list?action=create&action=update repo:bond.biblio.list?action=create&action=update',
    ])
    const cookies = (await page.context().cookies()).filter(({ name }) => name.startsWith('biblio-'))
    expect(cookies.map(({ httpOnly, sameSite }) => [httpOnly, sameSite])).toEqual([
      [true, 'Lax'],
      [true, 'Lax'],
    ])

    await page.getByRole('button', { name: 'Approve Dune' }).click()
    expect(await page.getByRole('status').innerText()).toContain(`Approved “Dune” for ${ada.handle}`)
    expect(await library.stamps(librarian)).toHaveLength(1)
    expect((await library.one()).text).toContain('Stamped: “Dune”')

    await page.locator('summary', { hasText: 'Reject' }).press('Enter')
    await page.getByLabel('Reason').fill('That is another book')
    await page.keyboard.press('Enter')
    await page.getByText('Nothing is waiting').waitFor()
    expect((await library.one()).text).toContain('That is another book')

    await page.goto(`${library.url}/desk${listPath(library.list.uri)}`)
    await expectAccessible(page)
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText("with readers' names").click(),
    ])
    expect(download.suggestedFilename()).toBe('winter-reads-readers.csv')
    expect(readFileSync(await download.path(), 'utf8')).toContain(
      `Winter Reads,${ada.handle},${ada.did},1,no,Dune`,
    )
    await page.getByRole('button', { name: 'Draw' }).click()
    await page.waitForURL(/seed=\w+/)
    expect(await page.locator('.numbered').innerText()).toContain(ada.handle)
    await expectAccessible(page)

    await page.getByRole('link', { name: 'Health' }).click()
    await page.getByText(`are signed by ${librarian.handle}`).waitFor()
    await expectAccessible(page)

    await page.getByRole('link', { name: 'Stamps' }).click()
    await page.locator('summary', { hasText: 'Revoke' }).click()
    await expectAccessible(page)
    await page.getByRole('button', { name: 'Delete this stamp' }).click()
    await page.getByRole('status').waitFor()
    expect(await library.stamps()).toEqual([])
    expect((await library.one()).text).toContain('withdrawn the stamp')
    expect(
      decisions.all(library.ctx.db).map(({ action, decidedBy, via }) => [action, decidedBy, via]),
    ).toEqual(['approve', 'reject', 'revoke'].map((action) => [action, librarian.did, 'web']))

    await page.getByRole('button', { name: 'Sign out' }).click()
    await page.waitForURL(`${library.url}/`)
    await page.context().addCookies(cookies)
    await page.goto(`${library.url}/desk`)
    expect(page.url()).toContain('/desk/sign-in')
    await expectAccessible(page)
  }, 120_000)

  it("makes a list from a spreadsheet, in the librarian's own repository", async () => {
    const library = await openLibrary({ signing: 'none', list: false })
    const page = await openPage()
    await signInAtDesk(page, library.url.replace('127.0.0.1', 'localhost'), library.librarian)
    await page.getByRole('link', { name: 'Lists' }).click()
    await page.getByRole('link', { name: 'Make a list' }).click()
    await page.getByLabel('Title').fill('Spring "Reads"')
    await page.getByLabel('Due date').fill('31 March')
    await expectAccessible(page)
    const buffer = Buffer.from(
      'Titel;Auteur\r\nLes Misérables;Hugo, Victor\r\nDune;Herbert, Frank\r\n',
      'latin1',
    )
    await page
      .getByLabel('Or choose a file')
      .setInputFiles({ name: 'books.csv', mimeType: 'text/csv', buffer })
    await page.getByRole('button', { name: 'Preview' }).click()
    await page.getByText('Les Misérables by Victor Hugo').waitFor()
    await expectAccessible(page)
    expect(await library.librarian.records('biblio.bond.list')).toEqual([])

    await page.getByLabel('announce it').check()
    await page.getByRole('button', { name: 'Publish' }).click()
    await page.getByRole('heading', { name: 'Spring "Reads"' }).waitFor()
    const [list] = await library.librarian.records('biblio.bond.list')
    expect(list!.value.books).toEqual([{ title: 'Les Misérables', authors: 'Victor Hugo' }, DUNE])
    expect((await library.one()).text).toContain('A new reading list')
  })

  it('gives a signed-in stranger neither reads nor writes, and keeps nothing of theirs', async () => {
    const library = await openLibrary({ env: { APPROVAL: 'manual' } })
    const [reader, stranger] = [await library.reader(), await library.reader('stranger')]
    await library.finish(reader)
    const page = await openPage()
    await signInAtDesk(page, library.url, stranger)
    expect(await page.getByRole('alert').innerText()).toContain('The desk is for librarians')

    for (const path of [
      '',
      '/stamps',
      '/health',
      '/lists/new',
      `${listPath(library.list.uri)}/report.csv?names=yes`,
    ]) {
      await page.goto(`${library.url}/desk${path}`)
      expect(new URL(page.url()).pathname).toBe('/desk/sign-in')
    }
    for (const path of ['approve', 'reject', 'revoke', 'lists/new', 'lists/publish']) {
      const answer = await page.request.post(`${library.url}/desk/${path}`, {
        form: { claim: 1 },
        headers: { origin: library.url },
      })
      expect(answer.status()).toBe(401)
    }
    expect(decisions.all(library.ctx.db)).toEqual([])
    expect(await grantsAtPds(stranger)).toEqual([])
    for (const table of ['grants', 'sign_ins', 'desk_sessions'])
      expect(library.ctx.db.all(`SELECT * FROM ${table}`)).toEqual([])
  })
})
