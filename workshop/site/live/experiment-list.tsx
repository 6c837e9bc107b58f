import type { Capability, Lesson } from '../../catalogue/lessons'
import { Icon } from '../components/icon'
import { compareHref, type Comparison, type Pair } from '../compare/address'
import { EXPERIMENTS, listExperiments, showcase } from './experiments'

type Props = { lessons: Lesson[]; comparison: Comparison }

export function ExperimentList({ lessons, comparison }: Props) {
  const { a, b } = comparison
  const differ = (key: Capability) => a.capabilities[key] !== b.capabilities[key]
  const experiments = listExperiments(lessons)
  const open =
    experiments.find(({ key }) => key === comparison.experiment) ??
    experiments.find(({ key }) => differ(key))

  return (
    <nav className="experiments" aria-labelledby="experiments">
      <h2 id="experiments">See for yourself</h2>
      {!open && (
        <p className="footnote">
          These two can do the same things. Tick a todo or fill the cart, and compare the views that
          render.
        </p>
      )}
      <ul>
        {experiments.map(({ key, pair }) => {
          // Keep the current pair if it differs in this capability.
          const shown = key === open?.key || differ(key) ? { a, b } : pair
          return (
            <li key={key}>
              <a
                href={compareHref(showcase(key, shown))}
                aria-current={key === open?.key || undefined}
              >
                {EXPERIMENTS[key].question} <small>{`${shown.a.id} · ${shown.b.id}`}</small>
              </a>
              {key === open?.key && <Steps capability={key} a={a} b={b} />}
            </li>
          )
        })}
      </ul>
    </nav>
  )
}

function Steps({ capability, a, b }: Pair & { capability: Capability }) {
  const { steps, yes, no, live = {}, script = [] } = EXPERIMENTS[capability]

  return (
    <div className="experiment">
      <p>{steps}</p>
      {[a, b].map((lesson) => (
        <p key={lesson.folder}>
          <b>{lesson.id}</b> {lesson.capabilities[capability] ? yes : no}
        </p>
      ))}
      {(script.length > 0 || Object.keys(live).length > 0) && (
        <button
          type="button"
          className="button primary"
          data-script={JSON.stringify({ live, script })}
        >
          <Icon name="play" /> Show me
        </button>
      )}
    </div>
  )
}
