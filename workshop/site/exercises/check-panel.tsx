import type { Exercise } from '../../exercises/exercises'
import { Icon } from '../components/icon'

/** The Check button and its results. browser/check-panel.ts fills it in. */
export function CheckPanel({ exercise }: { exercise: Exercise }) {
  return (
    <section className="check-panel" data-check={exercise.id} aria-label="The check">
      <div className="check-bar">
        <button type="button" className="button primary" data-run>
          <Icon name="play" /> Check
        </button>
        <p role="status" data-summary>
          Or, in a terminal: <code>npm run check -- {exercise.id}</code>
        </p>
      </div>
      <div
        className="check-results"
        data-results
        role="group"
        aria-label="Results"
        tabIndex={0}
        hidden
      >
        <dl data-failure hidden>
          <dt>Expected</dt>
          <dd data-expected />
          <dt>Happened</dt>
          <dd>
            <pre data-happened />
          </dd>
        </dl>
        <ol data-tests />
      </div>
    </section>
  )
}
