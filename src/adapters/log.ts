import pino, { type Logger } from 'pino'
import pretty from 'pino-pretty'

export type { Logger }

/** Readable lines on a terminal, JSON anywhere else. Errors are logged by message: the objects can hold tokens. */
export function createLogger(
  level: string,
  output: NodeJS.WriteStream & { fd: number } = process.stdout,
): Logger {
  const options = { level, base: undefined, timestamp: pino.stdTimeFunctions.isoTime }
  const destination = output.isTTY
    ? pretty({ destination: output.fd, sync: true, singleLine: true, translateTime: 'SYS:HH:MM:ss' })
    : pino.destination({ fd: output.fd, sync: true })
  return pino(options, destination)
}
