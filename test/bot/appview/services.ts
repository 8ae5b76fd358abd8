import { execFile, execFileSync, spawn, type SpawnOptions } from 'node:child_process'
import { existsSync, globSync } from 'node:fs'
import { chown, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { freePort, LOOPBACK } from '../../network/loopback.ts'

export interface Services {
  postgresUrl: string
  redisHost: string
  stop(): Promise<void>
}

/** What the AppView needs: the servers in DB_POSTGRES_URL and REDIS_HOST, or else throwaway ones. */
export async function startServices(): Promise<Services> {
  await using starting = new AsyncDisposableStack()
  const postgresUrl = process.env.DB_POSTGRES_URL || (await startPostgres(starting))
  const redisHost = process.env.REDIS_HOST || (await startRedis(starting))
  const started = starting.move()
  return { postgresUrl, redisHost, stop: () => started.disposeAsync() }
}

async function startPostgres(cleanup: AsyncDisposableStack): Promise<string> {
  const [initdb, postgres] = ['initdb', 'postgres'].map((name) =>
    findProgram(name, 'postgresql', 'DB_POSTGRES_URL'),
  ) as [string, string]
  const cwd = await mkdtemp(join(tmpdir(), 'biblio-postgres-'))
  cleanup.defer(() => rm(cwd, { recursive: true, force: true }))
  // PostgreSQL refuses to run as root.
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres']))
  const user = process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined
  if (user) await chown(cwd, user.uid, user.gid)
  const options = { cwd, env: { LC_ALL: 'C' }, ...user }
  await promisify(execFile)(initdb, ['-D', cwd, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '-N'], options)
  const port = await freePort()
  const args = ['-D', cwd, '-h', LOOPBACK, '-p', String(port), '-k', '', '-F']
  await startServer(postgres, args, options, cleanup)
  return `postgresql://postgres@${LOOPBACK}:${port}/postgres`
}

async function startRedis(cleanup: AsyncDisposableStack): Promise<string> {
  const redis = findProgram('redis-server', 'redis-server', 'REDIS_HOST')
  const port = await freePort()
  await startServer(
    redis,
    ['--bind', LOOPBACK, '--port', String(port), '--save', ''],
    { cwd: tmpdir() },
    cleanup,
  )
  return `${LOOPBACK}:${port}`
}

function findProgram(name: string, debianPackage: string, setting: string): string {
  // Debian keeps PostgreSQL's server programs off the PATH.
  const folders = [...globSync('/usr/lib/postgresql/*/bin'), ...(process.env.PATH ?? '').split(delimiter)]
  const program = folders.map((folder) => join(folder, name)).find((path) => existsSync(path))
  if (program) return program
  throw new Error(
    `The AppView tests need ${name}, which is not installed. ` +
      `Run "apt-get install ${debianPackage}", or set ${setting} to a running server.`,
  )
}

function startServer(program: string, args: string[], options: SpawnOptions, cleanup: AsyncDisposableStack) {
  const child = spawn(program, args, { ...options, stdio: 'pipe' })
  const closed = new Promise((resolve) => child.on('close', resolve))
  // Both servers take SIGINT as "stop now, without waiting for clients".
  const interrupt = () => child.kill('SIGINT')
  process.once('exit', interrupt)
  cleanup.defer(async () => {
    process.off('exit', interrupt)
    interrupt()
    await closed
  })
  return new Promise<void>((resolve, reject) => {
    let output = ''
    const watch = (chunk: Buffer) => /ready to accept connections/i.test((output += chunk)) && resolve()
    child.stdout.on('data', watch)
    child.stderr.on('data', watch)
    child.on('error', reject).on('close', () => reject(new Error(`${program} did not start:\n${output}`)))
  })
}
