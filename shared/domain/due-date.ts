// A due date is a day on the calendar, not an instant. It stays a YYYY-MM-DD string, and is read
// and printed in UTC so that it is the same day in every time zone.

const dayFormat = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' })

export function dayToDate(day: string) {
  return new Date(`${day}T00:00:00Z`)
}

export function dateToDay(date: Date) {
  return date.toISOString().slice(0, 10)
}

export function formatDueDate(day: string) {
  return dayFormat.format(dayToDate(day))
}

export function dueDateProblem(day: string | null) {
  if (day === null) return null
  const date = dayToDate(day)
  // `Date` reads February 30 as a day in March, so the date must print as the same text again.
  const isReal = /^[1-9]\d{3}-\d\d-\d\d$/.test(day) && !isNaN(+date) && dateToDay(date) === day
  return isReal ? null : 'The due date must be a real day, as YYYY-MM-DD with a four-digit year.'
}
