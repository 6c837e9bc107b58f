import type { ComponentProps } from 'react'

type Props = ComponentProps<'a'> & { onFollow: () => void }

/** A link that calls `onFollow` in place of loading its page. Opening it in a new tab works as usual. */
export function PlainLink({ onFollow, ...props }: Props) {
  return (
    <a
      {...props}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return
        event.preventDefault()
        onFollow()
      }}
    />
  )
}
