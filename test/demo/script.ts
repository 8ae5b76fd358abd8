import { BOOKS, heading, note, type Stage } from './stage.ts'

export async function playScript(stage: Stage) {
  const { ada, ben, librarian } = stage
  const bot = `@${stage.account.handle}`

  heading('1. A stamp at once (Winter Reads is set to approve by itself)')
  await stage.log(ada, BOOKS.earthsea)
  await stage.post(ada, `${bot} just finished wizard of earthsea and wow`)
  await stage.answer(/^Stamped/)

  heading("2. A claim that waits for the librarian's word (Classics Club)")
  await stage.log(ada, BOOKS.middlemarch)
  await stage.post(ada, `Done with Middlemarch at last! ${bot}`)
  const queued = await stage.answer(/with the librarian/)
  await stage.post(librarian, 'Approved!', queued)
  await stage.answer(/Stamped/)

  heading('3. A record from after the due date (Autumn Mysteries has closed)')
  await stage.log(ben, BOOKS.rebecca)
  await stage.post(ben, `${bot} I finished Rebecca`)
  await stage.answer(/can't stamp/)

  heading('4. A claim that goes ahead when its book is logged')
  await stage.post(ben, `${bot} finished A Wizard of Earthsea on the train`)
  await stage.answer(/Log it/)
  await stage.log(ben, BOOKS.earthsea, 'BookHive')
  await stage.answer(/^Stamped/)

  heading('5. A bond, between readers with different book apps')
  await stage.answer(/bond/)

  heading("The stamps, read back from the librarian's repository")
  for (const { uri, value } of await librarian.records('biblio.bond.stamp')) {
    console.log(`  ${uri}`)
    for (const field of ['list', 'book', 'createdAt']) note(`    ${field.padEnd(10)}${value[field]}`)
  }
}
