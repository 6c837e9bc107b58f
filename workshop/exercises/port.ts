import type { Exercise } from './exercises'

/** A fixed port, because local storage is kept per port. With PORT at 3000, 03-1 is on 3131. */
export function portOf({ lesson, number }: Exercise, sitePort: number): number {
  return sitePort + 100 + lesson.number * 10 + number
}
