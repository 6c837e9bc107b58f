import { type CheckState, isRunning, type TestResult } from '../../../exercises/results'
import { one, poll, setText } from '../../browser/dom'

const STATE_NAMES = { waiting: 'Not run', passed: 'Passed', failed: 'Failed' }

function summaryOf({ status, tests }: CheckState): string {
  const passed = tests.filter(({ state }) => state === 'passed').length
  if (status === 'starting') return 'Starting…'
  if (status === 'compiling') return 'Compiling your app…'
  if (status === 'passed') return 'Every test passes. Read the explanation next.'
  if (status === 'failed')
    return tests.length ? `Not yet: ${passed} of ${tests.length} passed.` : 'Not yet.'
  return tests.length
    ? `Running test ${Math.min(passed + 1, tests.length)} of ${tests.length}…`
    : 'Opening a browser…'
}

function rowOf({ title, state }: TestResult): HTMLElement {
  const row = document.createElement('li')
  const mark = document.createElement('b')
  row.dataset.state = state
  mark.textContent = STATE_NAMES[state]
  row.append(mark, ' ', title)
  return row
}

/** Runs an exercise's check, and fills exercises/check-panel.tsx as its results come in. */
export function enableCheckPanel(panel: HTMLElement): void {
  const button = one('[data-run]', panel)
  let state: CheckState | null = null
  let latest = 0

  async function update(method: 'GET' | 'POST') {
    const request = ++latest
    const next: CheckState | null | undefined = await fetch(`/api/checks/${panel.dataset.check}`, {
      method,
    })
      .then((response) => (response.ok ? response.json() : undefined))
      .catch(() => undefined)
    if (request !== latest) return
    if (next === undefined && (method === 'POST' || isRunning(state))) {
      const failure = {
        expected: 'The workbook should answer',
        happened: 'It does not. Is npm start still running?',
      }
      return render({ status: 'failed', tests: [], failure })
    }
    if (next && JSON.stringify(next) !== JSON.stringify(state)) render(next)
  }

  function render(next: CheckState) {
    const { status, tests, failure } = (state = next)
    // `data-stage` is the first release's name for it, which tests outside the project may use.
    Object.assign(panel.dataset, { status, stage: status })
    // Not `disabled`, which would take the keyboard's place away.
    button.ariaDisabled = String(isRunning(next))
    setText(one('[data-summary]', panel), summaryOf(next))

    one('[data-results]', panel).hidden = tests.length === 0 && !failure
    one('[data-tests]', panel).replaceChildren(...tests.map(rowOf))
    one('[data-failure]', panel).hidden = !failure
    setText(one('[data-expected]', panel), failure?.expected ?? '')
    setText(one('[data-happened]', panel), failure?.happened ?? '')

    // An unknown version makes the region load again, now with its mark of progress.
    if (status === 'passed') one('[data-region]').dataset.version = ''
  }

  button.addEventListener('click', () => update('POST'))
  void poll(
    () => update('GET'),
    () => (isRunning(state) ? 250 : 1000),
  )
}
