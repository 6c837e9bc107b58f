import type { ComponentProps } from 'react'
import { useHydrated } from '@shared/ui/hooks/use-hydrated'
import { TodoCheckbox } from '@shared/ui/todos/todo-checkbox'

type Props = ComponentProps<typeof TodoCheckbox> & {
  subject: string
  todoId?: string
  action: (form: FormData) => void
}

/** A checkbox cannot submit a form. So until JavaScript runs, an invisible button covers it. */
export function DoneCheckbox({ subject, todoId, action, ...props }: Props) {
  const hydrated = useHydrated()

  return (
    <TodoCheckbox {...props}>
      {!hydrated && (
        <form action={action}>
          {todoId && <input type="hidden" name="id" value={todoId} />}
          <input type="hidden" name="done" value={String(!props.checked)} />
          <button aria-label={`${props.checked ? 'Reopen' : 'Finish'} ${subject}`} />
        </form>
      )}
    </TodoCheckbox>
  )
}
