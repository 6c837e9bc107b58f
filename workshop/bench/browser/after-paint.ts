/** Called during a frame, this resolves with the time at which the browser has painted it. */
export function afterPaint(): Promise<number> {
  // An ordinary task would queue behind the app's timers, and count work that follows the paint.
  return scheduler.postTask(() => performance.now(), { priority: 'user-blocking' })
}
