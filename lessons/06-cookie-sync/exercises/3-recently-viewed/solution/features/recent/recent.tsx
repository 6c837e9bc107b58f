import { useAppSelector } from '../../store/hooks'
import { selectRecentProducts } from './recent-slice'
import { RecentView } from './recent-view'

export function Recent() {
  return <RecentView products={useAppSelector(selectRecentProducts)} />
}
