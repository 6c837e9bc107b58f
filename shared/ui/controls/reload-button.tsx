'use client'

/** Goes in a message about a page that is out of date. */
export function ReloadButton() {
  return (
    <button type="button" onClick={() => window.location.reload()}>
      Reload
    </button>
  )
}
