'use client'

import Link from 'next/link'
import { memo, useRef, useState, type MouseEvent } from 'react'
import { flushSync } from 'react-dom'
import { formatDueDate } from '../../domain/due-date'
import { isBlank, type Todo, type TodoEdit } from '../../domain/todos'
import { ChangeButton } from '../controls/change-button'
import { Icon } from '../controls/icon'
import { useLinkTo } from '../hooks/use-link-to'
import type { SaveResult } from '../types'
import { LIST_FORM, PostingCheckbox } from './posting-checkbox'
import { TitleEditor } from './title-editor'

// The todo comes as plain values, so that an equal copy from the server does not render it again.
type Props = Todo & {
  withoutScripts?: boolean
  onEdit: (id: string, changes: TodoEdit) => SaveResult
  onDelete: (id: string) => void
}

export const TodoRow = memo(function TodoRow(props: Props) {
  const { id, title, done, dueDate, withoutScripts, onEdit, onDelete } = props
  const linkTo = useLinkTo()
  const [draft, setDraft] = useState<string | null>(null)
  const titleAtStart = useRef(title)
  const detailsLink = useRef<HTMLAnchorElement>(null)

  function startEditing({ target }: MouseEvent) {
    if (!(target instanceof Element) || target.closest('a, button, input')) return
    titleAtStart.current = title
    setDraft(title)
  }

  async function finishEditing(text: string | null, byKeyboard: boolean) {
    if (byKeyboard) {
      flushSync(() => setDraft(null))
      detailsLink.current?.focus()
    } else setDraft(null)

    // Saving untouched text would undo a rename that another tab made meanwhile.
    if (text === null || text === title || text === titleAtStart.current) return
    if (isBlank(text)) onDelete(id)
    else if ((await onEdit(id, { title: text })) === false) setDraft(text)
  }

  const fallback = {
    label: done ? `Reopen ${title}` : `Finish ${title}`,
    posts: { type: 'todoEdited', id, changes: { done: !done } } as const,
  }

  return (
    <li className={done ? 'completed' : ''} data-testid="todo-item" onDoubleClick={startEditing}>
      {draft !== null ? (
        <TitleEditor initialText={draft} onFinish={finishEditing} />
      ) : (
        <>
          <PostingCheckbox
            className="toggle"
            aria-label={title}
            checked={done}
            fallback={withoutScripts ? fallback : undefined}
            onChange={(event) => onEdit(id, { done: event.target.checked })}
          />
          <label data-testid="todo-title" dir="auto">
            {title}
          </label>
          {dueDate && <time dateTime={dueDate}>{formatDueDate(dueDate)}</time>}
          <Link
            ref={detailsLink}
            className="icon-only"
            {...linkTo(`/todos/${id}`)}
            prefetch={false}
            aria-label={`Details of ${title}`}
          >
            <Icon name="details" />
          </Link>
          <ChangeButton
            className="icon-only"
            form={LIST_FORM}
            aria-label={`Delete ${title}`}
            posts={{ type: 'todoDeleted', id }}
            onPress={() => onDelete(id)}
          >
            <Icon name="remove" />
          </ChangeButton>
        </>
      )}
    </li>
  )
})
