/** Starts the service worker, and has it save this version of the app. */
export async function registerWorker() {
  try {
    // Next.js bundles the file that is named in this way.
    await navigator.serviceWorker.register(new URL('./service-worker.ts', import.meta.url), {
      scope: '/',
      updateViaCache: 'none',
    })
    const { active } = await navigator.serviceWorker.ready
    active?.postMessage('save-shell')
  } catch {
    // There are no workers on plain HTTP, or where storage is blocked. The queue needs none.
  }
}
