import { useAppSelector } from '../../store/hooks'
import { selectNotice } from './notice-slice'

export function Notice() {
  const text = useAppSelector(selectNotice)
  if (!text) return null

  return (
    <aside
      className="muted"
      style={{ paddingTop: '1rem', textAlign: 'center' }}
      data-testid="notice"
    >
      {text}
    </aside>
  )
}
