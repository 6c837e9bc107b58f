import { LoadState } from '../controls/load-state'
import { Page } from '../frame/page'

type Props = { title: string; subject: string; wide?: boolean }

/** A Suspense fallback for a whole page. It has no fields, whose text would go when it is replaced. */
export function LoadingView({ title, subject, wide }: Props) {
  return (
    <Page title={title} wide={wide} loading>
      <LoadState subject={subject} status="loading" />
    </Page>
  )
}
