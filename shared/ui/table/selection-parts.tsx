import type { ComponentProps } from 'react'

type BoxProps = Omit<ComponentProps<'input'>, 'onChange'> & {
  /** A todo's title, or "this page". */
  subject: string
  /** Shows a dash, when some rows are selected and others are not. */
  mixed?: boolean
  onChange: (isSelected: boolean) => void
}

export function SelectBox({ subject, mixed = false, onChange, ...props }: BoxProps) {
  return (
    <input
      {...props}
      type="checkbox"
      aria-label={`Select ${subject}`}
      // After Back, a browser would restore each checkbox by its position, perhaps onto another row.
      autoComplete="off"
      ref={(box) => void (box && (box.indeterminate = mixed))}
      onChange={(event) => onChange(event.target.checked)}
    />
  )
}

type BarProps = {
  count: number
  /** The props of each button, by its label. */
  buttons: Record<string, ComponentProps<'button'>>
}

/** The number of selected rows, and the buttons that act on them. */
export function BulkBar({ count, buttons }: BarProps) {
  return (
    <div className="bulk-bar">
      <p>
        <span data-testid="selected-count">{count}</span> selected
      </p>
      {Object.entries(buttons).map(([label, props]) => (
        <button key={label} {...props}>
          {label}
        </button>
      ))}
    </div>
  )
}
