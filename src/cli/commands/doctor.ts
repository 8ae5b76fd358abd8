import { counted, plainText } from '../../core/plain-text.ts'
import { examine } from '../doctor/examine.ts'
import { show, withProgress } from '../output.ts'

const MARKS = { ok: '✓', warning: '!', fault: '✗' }

export async function doctor(options: { json?: boolean }): Promise<void> {
  const checks = await withProgress('Checking', () => examine(process.cwd()))
  const count = (wanted: string): number => checks.filter(({ status }) => status === wanted).length
  const [faults, warnings] = [count('fault'), count('warning')]
  show(options, { ok: faults === 0, checks }, () => [
    ...checks.flatMap(({ check, status, detail, remedy }) => [
      `${MARKS[status]} ${check}: ${plainText(detail)}`,
      ...(remedy ? [`    → ${plainText(remedy)}`] : []),
    ]),
    '',
    `${faults > 0 ? `${counted(faults, 'fault')} to mend` : 'All is well'}${warnings > 0 ? `, with ${counted(warnings, 'warning')}` : ''}.`,
  ])
  if (faults > 0) process.exitCode = 1
}
