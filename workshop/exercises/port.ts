import type { Exercise } from './exercises'

/** Always the same, because local storage belongs to a port. With PORT at 3000, 03-1 is on 3131. */
export function portOf({ lesson, number }: Exercise, sitePort: number): number {
  return sitePort + 100 + lesson.number * 10 + number
}
