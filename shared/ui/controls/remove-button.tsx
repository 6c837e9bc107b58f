import type { ComponentProps } from 'react'
import { Icon } from './icon'

/** A button that shows only a cross, so it needs a `label`. */
export function RemoveButton({ label, ...props }: ComponentProps<'button'> & { label: string }) {
  return (
    <button {...props} className="icon-only" aria-label={label}>
      <Icon name="remove" />
    </button>
  )
}
