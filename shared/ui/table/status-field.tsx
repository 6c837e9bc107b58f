import { useId, type ComponentProps } from 'react'

export function StatusField({
  problem,
  ...props
}: ComponentProps<'select'> & { problem?: string }) {
  const id = useId()

  return (
    <div className="field">
      <label htmlFor={id}>Status</label>
      <select
        {...props}
        id={id}
        aria-invalid={Boolean(problem)}
        aria-describedby={problem && `${id}-note`}
      >
        <option value="open">Open</option>
        <option value="done">Done</option>
      </select>
      {problem && (
        <p id={`${id}-note`} className="field-problem">
          {problem}
        </p>
      )}
    </div>
  )
}
