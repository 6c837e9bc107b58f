import { useEffect } from 'react'
import { type CheckState, isRunning } from '../../../exercises/results'
import { updatePage } from '../../dom/update-page'
import { Icon } from '../../components/icon'
import { FailureView } from './failure-view'
import { useCheck } from './use-check'

const STATE_NAMES = { waiting: 'Not run', passed: 'Passed', failed: 'Failed' }

function summaryOf({ status, tests, outdated, lessonChanged }: CheckState): string {
  const passed = tests.filter(({ state }) => state === 'passed').length
  if (outdated) return 'Your code has changed since this check.'
  if (lessonChanged) return 'The lesson has changed, and your copy does not build.'
  if (status === 'starting') return 'Starting…'
  if (status === 'compiling') return 'Compiling your app and checking its types…'
  if (status === 'passed') return 'Every test passes. Read the explanation next.'
  if (status === 'failed')
    return tests.length ? `Not yet: ${passed} of ${tests.length} passed.` : 'Not yet.'
  return tests.length
    ? `Running test ${Math.min(passed + 1, tests.length)} of ${tests.length}…`
    : 'Opening a browser…'
}

/** The Check button, and the results of the exercise's latest check. */
export function CheckPanel({ id }: { id: string }) {
  const { state, start } = useCheck(id)
  const { status, tests = [], failure, outdated, endedAt } = state ?? {}

  useEffect(() => {
    // The server renders the badge that this result earns.
    if (endedAt) void updatePage()
  }, [endedAt])

  return (
    <section
      className="check-panel"
      aria-label="The check"
      data-check={id}
      data-status={status}
      data-outdated={outdated || undefined}
    >
      <div className="check-bar">
        {/* Not `disabled`, which would take the keyboard's place away. */}
        <button
          type="button"
          className="button primary"
          aria-disabled={isRunning(state)}
          onClick={start}
          data-run
        >
          <Icon name="play" /> Check
        </button>
        <p role="status" data-summary>
          {state ? (
            summaryOf(state)
          ) : (
            <>
              Or check each save in a terminal: <code>npm run exercise -- {id}</code>
            </>
          )}
        </p>
      </div>
      {(failure || tests.length > 0) && (
        <div className="check-results" role="group" aria-label="Results" tabIndex={0} data-results>
          {failure && <FailureView id={id} failure={failure} endedAt={endedAt} />}
          <ol data-tests>
            {tests.map(({ title, state }, index) => (
              <li key={index} data-state={state}>
                <b>{STATE_NAMES[state]}</b> {title}
              </li>
            ))}
          </ol>
        </div>
      )}
    </section>
  )
}
