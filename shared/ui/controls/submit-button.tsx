import type { ReactNode } from 'react'

/** A form's main button. While `pending` it keeps its focus and ignores further presses. */
export function SubmitButton({ pending, children }: { pending?: boolean; children: ReactNode }) {
  return (
    <button
      className="primary"
      aria-disabled={pending}
      onClick={(event) => pending && event.preventDefault()}
    >
      {children}
    </button>
  )
}
