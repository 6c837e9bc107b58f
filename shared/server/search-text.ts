/** Removes letter case. Going through upper case makes ß match SS, and ς is made to match σ. */
export function foldCase(text: string) {
  return text.toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ').normalize('NFC')
}

/** Prisma passes `contains` to LIKE unescaped, where % and _ are wildcards and \ is an escape. */
export function literally(text: string) {
  return text.replace(/[\\%_]/g, '\\$&')
}
