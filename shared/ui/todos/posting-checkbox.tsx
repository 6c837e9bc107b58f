import type { ComponentProps } from 'react'
import { intent, type Intent } from '../../domain/forms'

/** The id of the list's one form. Buttons join it by id, so Enter in a field cannot press them. */
export const LIST_FORM = 'todo-list-form'

type Props = ComponentProps<'input'> & {
  /** For JavaScript off: a checkbox cannot submit a form, so an invisible button covers it. */
  fallback?: { label: string; posts: Intent }
}

export function PostingCheckbox({ fallback, ...props }: Props) {
  return (
    <span className="checkbox">
      {/* After Back, a browser would restore each checkbox by its position, perhaps onto another todo. */}
      <input {...props} type="checkbox" autoComplete="off" tabIndex={fallback && -1} />
      {fallback && (
        <button form={LIST_FORM} aria-label={fallback.label} {...intent(fallback.posts)} />
      )}
    </span>
  )
}
