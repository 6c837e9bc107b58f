import { closest, one, pause } from '../dom/helpers'

export function enableCodeTools(): void {
  document.addEventListener('click', async (event) => {
    const button = closest(event, '[data-copy]')
    if (!button?.parentElement) return

    const code = one('code', button.parentElement).textContent
    button.textContent = await navigator.clipboard.writeText(code).then(
      () => 'Copied',
      () => 'Not allowed to copy',
    )
    await pause(2000)
    button.textContent = 'Copy'
  })

  // A selection in a side-by-side diff stays on the side where it began.
  document.addEventListener('pointerdown', (event) => {
    const rows = closest(event, '.diff-rows.split')
    if (rows) rows.dataset.selecting = closest(event, '.before') ? 'before' : 'after'
  })
}
