import { formatNumber, type Unit, withUnit } from '../../bench/metrics'
import type { Figure } from '../../bench/statistics'
import type { Bar } from './bars'

type Props = {
  title: string
  note: string
  unit: Unit
  bars: Bar[]
  /** The number of the first lesson off the main path. */
  firstBranch?: string
}

/** A table, so that screen readers can read it. The bars start at zero, and a line marks each spread. */
export function BarChart({ title, note, unit, bars, firstBranch }: Props) {
  const longest = Math.max(...bars.map(({ figure }) => figure?.high ?? 0)) || 1
  const share = (value: number) => `${((value / longest) * 100).toFixed(1)}%`

  return (
    <table className="chart">
      <caption>
        <b>{title}</b> <span>{note}</span>
      </caption>
      <tbody>
        {bars.map(({ number, name, isFloor, figure, absence }, index) => (
          <tr
            key={index}
            className={isFloor ? 'floor' : number === firstBranch ? 'first-branch' : undefined}
          >
            <th scope="row">
              {number && <span className="number">{number}</span>} {name}
            </th>
            {figure ? (
              <td title={spreadOf(figure, unit)}>
                <svg aria-hidden="true">
                  <rect width={share(figure.median)} height="100%" rx="3" />
                  {figure.high > figure.low && (
                    <line x1={share(figure.low)} x2={share(figure.high)} y1="50%" y2="50%" />
                  )}
                </svg>
                <span>{withUnit(figure.median, unit)}</span>
              </td>
            ) : (
              <td className="absent">{absence}</td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

function spreadOf({ low, high, runs }: Figure, unit: Unit): string | undefined {
  if (runs === 1) return undefined
  return `The middle half of ${runs} runs: ${formatNumber(low)} to ${withUnit(high, unit)}`
}
