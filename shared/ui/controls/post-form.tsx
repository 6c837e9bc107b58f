'use client'

import { createContext, use, type ComponentProps } from 'react'
import type { FormAction } from '../types'

/** Hidden fields for every form below. */
export const HiddenFields = createContext<Record<string, string>>({})

type Props = Omit<ComponentProps<'form'>, 'action'> & { action?: FormAction }

/**
 * A form that posts to `action` when no script is running. With scripts the callbacks of its
 * controls do the work and nothing is posted, unless `onSubmit` is given and lets it through.
 */
export function PostForm({ action, children, ...props }: Props) {
  const hiddenFields = Object.entries(use(HiddenFields))

  return (
    <form
      // Outside a <dialog> this method does nothing, which is right when there is nowhere to post.
      {...(action ? { action } : { method: 'dialog' })}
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
