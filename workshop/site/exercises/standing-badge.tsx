import { type Standing, STANDINGS } from '../../exercises/standing'

export function StandingBadge({ standing }: { standing: Standing }) {
  return standing !== 'new' && <span className={`badge ${standing}`}>{STANDINGS[standing]}</span>
}
