import { nearestPage, type TablePage } from '../../domain/table'
import { ViewLink, type Target } from './view-link'

type Props = {
  /** The status describes these rows, which stay until the next ones have loaded. */
  shown: TablePage
  /** The page in the URL. The links count from it, so two quick clicks turn two pages. */
  wanted: number
  toPage: (page: number) => Target
}

export function TablePager({ shown: { page, pageCount, total }, wanted, toPage }: Props) {
  const from = nearestPage(wanted, pageCount)

  function link(to: number, label: string) {
    const nearest = nearestPage(to, pageCount)
    return (
      <ViewLink {...toPage(nearest)} className="button" aria-disabled={nearest !== to || undefined}>
        {label}
      </ViewLink>
    )
  }

  return (
    <nav className="table-pager" aria-label="Pages">
      <p aria-live="polite">
        <span data-testid="page-status">{`Page ${page} of ${pageCount}`}</span>
        {` · ${total.toLocaleString('en-US')} ${total === 1 ? 'todo' : 'todos'}`}
      </p>
      {link(from - 1, 'Previous page')}
      {link(from + 1, 'Next page')}
    </nav>
  )
}
