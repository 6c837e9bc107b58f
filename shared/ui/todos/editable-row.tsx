'use client'

import Link from 'next/link'
import { useRef, useState, type MouseEvent, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { formatDueDate } from '../../domain/due-date'
import { isBlank, type Todo } from '../../domain/todos'
import { Icon } from '../controls/icon'
import { useLinkTo } from '../hooks/use-link-to'
import { clearMessage } from '../messages'
import { TitleEditor } from './title-editor'

type Props = {
  todo: Todo
  checkbox: ReactNode
  deleteButton: ReactNode
  /** If the title is not saved, call `reopen`, which gives the text back in the editor. */
  onRename: (title: string, reopen: () => void) => void
  /** Called when the title is edited to nothing. */
  onDelete: () => void
}

/** A todo's row, whose title a double click edits. */
export function EditableRow({ todo, checkbox, deleteButton, onRename, onDelete }: Props) {
  const { id, title, done, dueDate } = todo
  const linkTo = useLinkTo()
  const [draft, setDraft] = useState<string | null>(null)
  const titleAtStart = useRef(title)
  const detailsLink = useRef<HTMLAnchorElement>(null)

  function startEditing({ target }: MouseEvent) {
    if (!(target instanceof Element) || target.closest('a, button, input')) return
    titleAtStart.current = title
    setDraft(title)
  }

  function finishEditing(text: string | null, byKeyboard: boolean) {
    if (byKeyboard) {
      flushSync(() => setDraft(null))
      detailsLink.current?.focus()
    } else setDraft(null)

    // Saving untouched text would undo a rename that another tab made meanwhile.
    if (text === null || text === title || text === titleAtStart.current) return
    clearMessage()
    if (isBlank(text)) onDelete()
    else onRename(text, () => setDraft(text))
  }

  return (
    <li className={done ? 'completed' : ''} data-testid="todo-item" onDoubleClick={startEditing}>
      {draft !== null ? (
        <TitleEditor initialText={draft} onFinish={finishEditing} />
      ) : (
        <>
          {checkbox}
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
          {deleteButton}
        </>
      )}
    </li>
  )
}
