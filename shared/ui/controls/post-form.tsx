'use client'

import { createContext, use, type ComponentProps } from 'react'
import type { FormAction } from '../types'

/** Hidden fields for every form below. */
export const HiddenFields = createContext<Record<string, string>>({})

type Props = Omit<ComponentProps<'form'>, 'action'> & { action?: FormAction }

/**
 * A form that posts to `action` when JavaScript is off. When it is on, the controls' callbacks do
 * the work, and the form posts only if it has an `onSubmit` that does not prevent the default.
 */
export function PostForm({ action, children, ...props }: Props) {
  const hiddenFields = Object.entries(use(HiddenFields))

  return (
    <form
      // Outside a <dialog> this method submits nothing, so a form with no action cannot reload the page.
      {...(action ? { action } : { method: 'dialog' })}
      // After Back, a browser would fill the fields with what they held, over what is stored now.
      autoComplete="off"
      noValidate
      onSubmit={(event) => event.preventDefault()}
      {...props}
    >
      {hiddenFields.map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {children}
    </form>
  )
}
