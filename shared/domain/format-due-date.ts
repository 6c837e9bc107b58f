const dayFormat = /* @__PURE__ */ new Intl.DateTimeFormat('en-US', {
  dateStyle: 'medium',
  timeZone: 'UTC',
})

/** `Date` reads a YYYY-MM-DD string as midnight in UTC, so it is printed in UTC too. */
export function formatDueDate(day: string) {
  return dayFormat.format(new Date(day))
}
