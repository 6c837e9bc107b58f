import { typedInto } from '../domain/forms'

// Only these fields are shown again. A password never is.
const LABELS = {
  title: 'Title',
  dueDate: 'Due date',
  modifier: 'Modifier',
  quantity: 'Quantity',
  email: 'Email',
}

const STYLE = `
  :root { color-scheme: light dark; background: light-dark(#faf9f7, #161514) }
  body { max-width: 36rem; margin: 4rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif }
  label { display: grid; gap: 0.25rem; margin: 1rem 0; font-weight: 600 }
  input { min-width: 0; padding: 0.6rem; font: inherit; font-weight: 400 }
  a { color: light-dark(#4f46e5, #a5b4fc) }`

function escapeHtml(text: string) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

type Reason = { status: number; title: string; message: string }

/** Says why a form was not saved, and returns its text. A proxy cannot render React, so this is HTML. */
export function unsavedFormPage(form: FormData, { status, title, message }: Reason) {
  const typed = typedInto(form)
  const fields = Object.entries(LABELS).flatMap(([name, label]) =>
    typed[name]
      ? `<label>${label}<input readonly dir="auto" value="${escapeHtml(typed[name])}"></label>`
      : [],
  )

  const html = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · State Workbook</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<main>
<h1>${title}</h1>
<p role="status" data-testid="message">${message}
${fields.length ? 'Copy what you need from below, then reload' : 'Reload'} and try again.</p>
${fields.join('\n')}
<a href="">Reload</a>
</main>
</html>`

  return new Response(html, {
    status,
    headers: { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' },
  })
}
