import { useId, type ComponentProps } from 'react'

type Props = ComponentProps<'input'> & { label: string; problem?: string; hint?: string }

/** A labelled input that is marked, and explained, when it has a problem. */
export function Field({ label, problem, hint, ...props }: Props) {
  const id = useId()
  const note = problem ?? hint

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        {...props}
        id={id}
        aria-invalid={Boolean(problem)}
        aria-describedby={note ? `${id}-note` : undefined}
      />
      {note && (
        <p id={`${id}-note`} className={problem ? 'field-problem' : 'muted'}>
          {note}
        </p>
      )}
    </div>
  )
}
