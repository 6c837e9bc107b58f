import type { CSSProperties, ReactNode } from 'react'
import { MAX_MODIFIER, modifierProblem } from '../../domain/counter'
import { NumberField } from '../controls/number-field'

export const OPERATION_LABELS = {
  add: 'Add',
  subtract: 'Subtract',
  multiply: 'Multiply',
  divide: 'Divide',
}

export function Count({ value }: { value: number }) {
  const style = { '--digits': String(value).length } as CSSProperties

  return (
    <p className="count" data-testid="count" style={style} aria-live="polite">
      {value}
    </p>
  )
}

type ModifierProps = {
  value: number
  initialText?: string
  onChange: (modifier: number) => void
  /** Shown after the field. */
  children?: ReactNode
}

export function ModifierField({ children, ...props }: ModifierProps) {
  return (
    <div className="modifier">
      <label htmlFor="modifier">Modifier</label>
      <NumberField
        {...props}
        id="modifier"
        name="modifier"
        min={0}
        max={MAX_MODIFIER}
        problemWith={modifierProblem}
      />
      {children}
    </div>
  )
}
