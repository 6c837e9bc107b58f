import { useSearchParams } from 'next/navigation'
import { parseFilter } from '../../domain/todos'

/** The filter lives in the address, where Back and a bookmark can reach it. Both routers have it. */
export function useTodoFilter() {
  return parseFilter(useSearchParams()?.get('filter'))
}
