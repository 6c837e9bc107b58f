import { format, Panel } from '../support/panels'

const ACTIONS_SHOWN = 6

type Props = { title: string; state: unknown; actions?: unknown[] }

export function Approach({ title, state, actions }: Props) {
  const [last, ...earlier] = actions?.slice(-ACTIONS_SHOWN).reverse() ?? []

  return (
    <Panel title={title}>
      <h3>Last action</h3>
      <pre className="changed" data-testid="last-action">
        {last ? format(last) : actions ? 'None yet.' : 'None: the code calls setters.'}
      </pre>
      <h3>State</h3>
      <pre data-testid="state">{format(state)}</pre>
      {earlier.length > 0 && <h3>Earlier actions</h3>}
      {earlier.map((action, index) => (
        <pre key={index}>{format(action)}</pre>
      ))}
    </Panel>
  )
}
