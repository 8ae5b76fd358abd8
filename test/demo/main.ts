console.log(
  'Starting a PDS, a PLC directory, a Jetstream bridge and the bot, all on this machine. Every account is fictional.',
)

// Imported only now, because the PDS takes a few silent seconds to load.
const { heading, note, openStage } = await import('./stage.ts')
const { playScript } = await import('./script.ts')
const { takeTurns } = await import('./prompt.ts')

const stage = await openStage()
try {
  await playScript(stage)
  heading(`The library's pages: ${stage.url}/`)
  if (process.stdin.isTTY && process.stdout.isTTY) {
    note(`  Sign in at ${stage.url}/desk as ${stage.librarian.handle}, password ${stage.librarian.password}`)
    note(
      `  Readers: ${[stage.ada, stage.ben].map(({ handle, password }) => `${handle}, password ${password}`).join('; ')}`,
    )
    await takeTurns(stage)
  } else {
    note('  On a terminal the demo stays up, so that you can browse them and post for yourself.')
  }
} finally {
  await stage.close()
}
process.exit(0)
