import { NotFoundView } from '@shared/ui/pages/not-found-view'

export default function NotFoundPage() {
  return <NotFoundView />
}
