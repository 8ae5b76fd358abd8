import { html } from 'hono/html'
import { DateTime } from 'luxon'
import { counted } from '../../../core/plain-text.ts'
import type { Week } from '../../../library/reports/weeks.ts'
import type { Html } from '../../look/words.ts'
import { stampTable } from './stamp-table.ts'

const [TOP, HEIGHT] = [20, 130]
/** More would run into each other on a phone. */
const MOST_FIGURES = 14
/** So that a challenge's first week is no wall. */
const FEWEST_PLACES = 4

/** Laid out in shares of its width, so that its lettering keeps its size on any screen or page. */
export function weekChart(weeks: Week[]): Html {
  const most = Math.max(1, ...weeks.map(({ stamps }) => stamps))
  const peak = weeks.findIndex(({ stamps }) => stamps === most)
  const at = (place: number): string =>
    `${((100 * place) / Math.max(FEWEST_PLACES, weeks.length)).toFixed(2)}%`
  const day = ({ from }: Week, format: string): string =>
    DateTime.fromISO(from, { locale: 'en' }).toFormat(format)
  const datedEvery = Math.ceil(weeks.length / 4)
  const bars = weeks.map((week, index) => {
    const height = Math.ceil((HEIGHT * week.stamps) / most)
    const hasFigure = weeks.length <= MOST_FIGURES || index === peak
    return html`<rect
        x="${at(index + 0.12)}"
        y="${TOP + HEIGHT - height}"
        width="${at(0.76)}"
        height="${height}"
      />
      ${hasFigure && html`<text x="${at(index + 0.5)}" y="${TOP + HEIGHT - height - 5}">${week.stamps}</text>`}
      ${index % datedEvery === 0 && html`<text x="${at(index + 0.5)}" y="${TOP + HEIGHT + 18}">${day(week, 'd MMM')}</text>`}`
  })
  const rows = weeks.map((week) => ({ name: day(week, 'd MMMM yyyy'), stamps: week.stamps }))
  return html`<svg
      class="chart"
      role="img"
      aria-label="A bar chart of stamps over ${counted(weeks.length, 'week')}. Its figures follow."
    >
      ${bars}
      <line x1="0" x2="100%" y1="${TOP + HEIGHT}" y2="${TOP + HEIGHT}" />
    </svg>
    <details class="on-screen">
      <summary>The chart's figures</summary>
      ${stampTable('Week from Monday', rows)}
    </details>`
}
