import type { ComponentProps } from 'react'
import { clearMessage } from '../messages'

type Props = Omit<ComponentProps<'input'>, 'onChange'> & { onChange: (checked: boolean) => void }

/** `children`, if there are any, lie over the box and take its place in the tab order. */
export function TodoCheckbox({ onChange, children, ...props }: Props) {
  return (
    <div className="checkbox">
      <input
        {...props}
        type="checkbox"
        // After Back, a browser would restore each checkbox by its position, perhaps onto another todo.
        autoComplete="off"
        tabIndex={children ? -1 : undefined}
        onChange={(event) => {
          clearMessage()
          onChange(event.target.checked)
        }}
      />
      {children}
    </div>
  )
}
