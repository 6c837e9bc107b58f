import { closest } from '../../dom/helpers'

/** Returns why the file was not opened, or nothing. */
async function open(file = '', line = '1'): Promise<string> {
  try {
    const query = new URLSearchParams({ file, line })
    const response = await fetch(`/api/editor?${query}`, { method: 'POST' })
    return response.ok ? '' : await response.text()
  } catch {
    return 'The workbook does not answer. Is npm start still running?'
  }
}

/** Listens on the document, because a region's buttons are replaced whenever a file is saved. */
export function enableOpenInEditor(): void {
  document.addEventListener('click', async (event) => {
    const button = closest(event, '[data-open-file]')
    const message = button?.nextElementSibling
    if (!button || !message) return

    message.textContent = ''
    message.textContent = await open(button.dataset.openFile, button.dataset.line)
  })
}
