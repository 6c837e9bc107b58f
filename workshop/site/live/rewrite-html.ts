/** It runs before React loads, and removes itself so that hydration finds the server's markup. */
const ATTACH = '<script>parent.attachToApp?.(window);document.currentScript.remove()</script>'

/**
 * In development the Pages Router hides the body until its scripts have run. Production does not,
 * and the live view compares first paints.
 */
const HIDE_UNTIL_HYDRATED = /<style data-next-hide-fouc[^>]*>.*?<\/style>/

/** Chrome ignores `autofocus` in a frame of another origin, and logs an error for it. */
function deferAutofocus(html: string): string {
  return html.replace(/(<input\b[^>]*\s)autofocus=""/gi, '$1data-autofocus')
}

/** Only the head is held back. The rest streams, as the app sent it. */
export async function* attachBridge(chunks: AsyncIterable<string>) {
  let head: string | undefined = ''

  for await (const chunk of chunks) {
    if (head === undefined) yield deferAutofocus(chunk)
    else if ((head += chunk).includes('</head>')) {
      yield deferAutofocus(head)
        .replace(/<head(\s[^>]*)?>/, `$&${ATTACH}`)
        .replace(HIDE_UNTIL_HYDRATED, '')
      head = undefined
    }
  }
  if (head) yield head
}

/** The frame's sandbox is what turns JavaScript off. Removing scripts avoids a console error for each. */
export async function* dropScripts(chunks: AsyncIterable<string>) {
  let html = ''
  for await (const chunk of chunks) html += chunk

  yield deferAutofocus(html).replace(/<script\b.*?<\/script>|<link\b[^>]*\sas="script"[^>]*>/gs, '')
}
