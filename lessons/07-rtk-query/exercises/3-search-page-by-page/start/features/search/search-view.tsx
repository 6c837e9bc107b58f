import type { Todo } from '@shared/domain/todos'
import { Field } from '@shared/ui/controls/field'
import { LoadState } from '@shared/ui/controls/load-state'
import { Page } from '@shared/ui/frame/page'
import type { LoadProps } from '@shared/ui/types'

type Props = LoadProps & {
  text: string
  todos: Todo[]
  hasMore: boolean
  onTextChange: (text: string) => void
  onMore: () => void
}

const ROW = { padding: '0.6rem 0', borderBottom: '1px solid var(--line)' }

export function SearchView({ text, todos, hasMore, status = 'ready', ...callbacks }: Props) {
  return (
    <Page title="Search" loading={status === 'loading'}>
      <div className="card stack">
        <Field
          label="Title contains"
          type="search"
          maxLength={200}
          value={text}
          onChange={(event) => callbacks.onTextChange(event.target.value)}
        />
        {status !== 'ready' ? (
          <LoadState subject="the results" status={status} onRetry={callbacks.onRetry} />
        ) : todos.length === 0 ? (
          <p className="muted">No todo matches.</p>
        ) : (
          <ul>
            {todos.map(({ id, title }) => (
              <li key={id} data-testid="result" style={ROW}>
                {title}
              </li>
            ))}
          </ul>
        )}
        {hasMore && (
          <button type="button" onClick={() => callbacks.onMore()}>
            Load more
          </button>
        )}
      </div>
    </Page>
  )
}
