import { expect, onTestFinished, test, vi } from 'vitest'
import { runCommand, startBot } from './bot-process.ts'

const script = (source: string) => [process.execPath, '-e', source, '--']
const healthyOnThirdAsk = `
  let asked = 0
  process.on('SIGTERM', () => process.env.STUBBORN || (console.log('asked', asked), process.exit(0)))
  http.createServer((_, response) => response.writeHead(++asked < 3 ? 503 : 200).end())
    .listen(process.env.PORT, '127.0.0.1')`

async function start(source: string, env = {}) {
  const bot = await startBot({ command: script(source), env })
  onTestFinished(async () => void (await bot.kill()))
  return bot
}

test('waits for a healthy process and stops it with SIGTERM', async () => {
  const bot = await start(healthyOnThirdAsk)
  await bot.ready()
  expect(await bot.stop()).toEqual({ code: 0, stdout: 'asked 3\n', stderr: '' })
})

test('a process that ignores SIGTERM is killed and reported', async () => {
  const bot = await start(healthyOnThirdAsk, { STUBBORN: '1' })
  await bot.ready()
  await expect(bot.stop(100)).rejects.toThrow('after SIGTERM')
  expect((await bot.exited).code).toBeNull()
})

test('a process that ends early is reported with its output', async () => {
  const bot = await start(`console.error('Set BOT_HANDLE'); process.exit(3)`)
  await expect(bot.ready()).rejects.toThrow(/ended with 3[^]*Set BOT_HANDLE/)
})

test('a command gets its arguments, input and settings, and inherits none', async () => {
  vi.stubEnv('BOT_HANDLE', 'inherited.test')
  onTestFinished(() => void vi.unstubAllEnvs())
  const command = script(`
    console.log(process.argv[1], fs.readFileSync(0, 'utf8'), process.env.APPROVAL, process.env.BOT_HANDLE)
    process.exitCode = 2`)
  expect(await runCommand(['explain'], { command, input: 'Dune', env: { APPROVAL: 'auto' } })).toEqual({
    code: 2,
    stdout: 'explain Dune auto undefined\n',
    stderr: '',
  })
})
