import { useEffect, useState, type ReactNode } from 'react'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { format, Panel } from '../support/panels'

export type Step = { text: string; panels: Record<string, unknown> }

/** Runs real code, and pauses at each `yield`. What it returns is the last step. */
export type Script = () => AsyncGenerator<Step, Step>

type Position = { steps: ReturnType<Script>; number: number; isLast: boolean } & Step

async function advance(script: Script, from?: Position): Promise<Position> {
  const { steps, number } = from && !from.isLast ? from : { steps: script(), number: 0 }
  const { value, done = false } = await steps.next()
  return { ...value, steps, number: number + 1, isLast: done }
}

export function Walkthrough({ script, children }: { script: Script; children?: ReactNode }) {
  const [[position, before], setPositions] = useState<[Position?, Position?]>([])
  const [busy, setBusy] = useState(false)

  useEffect(() => {
    void advance(script).then((first) => setPositions([first]))
  }, [script])

  if (!position) return null

  async function next() {
    setBusy(true)
    setPositions([await advance(script, position), position?.isLast ? undefined : position])
    setBusy(false)
  }

  return (
    <div className="bench">
      <form
        className="card step"
        onSubmit={(event) => {
          event.preventDefault()
          void next()
        }}
      >
        <div aria-live="polite">
          <h2>Step {position.number}</h2>
          <p>{position.text}</p>
        </div>
        <SubmitButton pending={busy}>{position.isLast ? 'Start again' : 'Next step'}</SubmitButton>
      </form>
      <div className="panels">
        {children && <div className="framed">{children}</div>}
        {Object.entries(position.panels).map(([title, value]) => {
          const changed = before && format(before.panels[title]) !== format(value)
          return (
            <Panel key={title} title={title}>
              <pre className={changed ? 'changed' : undefined}>{format(value)}</pre>
            </Panel>
          )
        })}
      </div>
    </div>
  )
}
