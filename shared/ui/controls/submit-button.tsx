import type { ReactNode } from 'react'

type Props = { pending?: boolean; onClick?: () => void; children: ReactNode }

/** A form's main button. While `pending` it keeps its focus and ignores further presses. */
export function SubmitButton({ pending, onClick, children }: Props) {
  return (
    <button
      className="primary"
      aria-disabled={pending}
      onClick={(event) => (pending ? event.preventDefault() : onClick?.())}
    >
      {children}
    </button>
  )
}
