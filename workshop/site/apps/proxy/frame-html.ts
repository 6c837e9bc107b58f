// What is changed in a framed page. The proxy does it, or else the script in the app's service worker.
import { OWN_PATH, type PageSettings } from '../protocol'

/**
 * In development the Pages Router hides the body until its scripts have run. Production does not,
 * and the lessons compare first paints.
 */
const HIDE_UNTIL_HYDRATED = /<style data-next-hide-fouc[^>]*>.*?<\/style>/

/** Adds the site's script to a framed page, or with JavaScript off removes the page's own. */
export function frameHtml(chunks: AsyncIterable<string>, settings: PageSettings) {
  return settings.conditions?.scripts === false ? dropScripts(chunks) : addScript(chunks, settings)
}

export function scriptTag(settings: PageSettings): string {
  const data = encodeURIComponent(JSON.stringify(settings))
  return `<script src="${OWN_PATH}framed.js" data-settings="${data}"></script>`
}

/** Chrome ignores `autofocus` in a frame of another origin, and logs an error for it. */
function deferAutofocus(html: string): string {
  return html.replace(/(<input\b[^>]*\s)autofocus=""/gi, '$1data-autofocus')
}

/** Only the head is held back. The rest streams, as the app sent it. */
async function* addScript(chunks: AsyncIterable<string>, settings: PageSettings) {
  let head: string | undefined = ''

  for await (const chunk of chunks) {
    if (head === undefined) yield deferAutofocus(chunk)
    else if ((head += chunk).includes('</head>')) {
      yield deferAutofocus(head)
        .replace(/<head(\s[^>]*)?>/, `$&${scriptTag(settings)}`)
        .replace(HIDE_UNTIL_HYDRATED, '')
      head = undefined
    }
  }
  if (head) yield head
}

/** The frame's sandbox is what turns JavaScript off. Removing scripts avoids a console error for each. */
async function* dropScripts(chunks: AsyncIterable<string>) {
  let html = ''
  for await (const chunk of chunks) html += chunk

  yield deferAutofocus(html).replace(/<script\b.*?<\/script>|<link\b[^>]*\sas="script"[^>]*>/gs, '')
}
