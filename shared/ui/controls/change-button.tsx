import type { ComponentProps } from 'react'
import { intent, type Intent } from '../../domain/forms'

type Props = ComponentProps<'button'> & { posts: Intent; onPress?: () => void }

/** Calls `onPress`. With JavaScript off, it submits its form with the change given in `posts`. */
export function ChangeButton({ posts, onPress, ...props }: Props) {
  return (
    <button
      {...props}
      {...intent(posts)}
      onClick={(event) => {
        event.preventDefault()
        onPress?.()
      }}
    />
  )
}
