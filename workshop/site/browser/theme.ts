import { one } from '../dom/helpers'

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60

/** The choice is a cookie, so that the server's HTML has it and no page flashes. */
export function enableThemeToggle(): void {
  const button = one('[data-theme-toggle]')
  const { dataset } = document.documentElement
  const system = matchMedia('(prefers-color-scheme: dark)')
  const isDark = () => (dataset.theme ? dataset.theme === 'dark' : system.matches)
  const show = () => button.setAttribute('aria-pressed', String(isDark()))

  button.addEventListener('click', () => {
    // Going back to the system's theme means following it again.
    const theme = isDark() !== system.matches ? undefined : isDark() ? 'light' : 'dark'
    if (theme) dataset.theme = theme
    else delete dataset.theme
    document.cookie = `workbook-theme=${theme}; Path=/; SameSite=Lax; Max-Age=${theme ? YEAR_IN_SECONDS : 0}`
    show()
  })
  system.addEventListener('change', show)
  show()
}
