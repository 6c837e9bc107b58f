/**
 * The running lesson's folder name. Lessons share a database, and browsers share cookies across
 * ports, so it prefixes every cookie, storage key and row owner.
 */
export const APP_ID = process.env.NEXT_PUBLIC_APP_ID ?? 'workbook'
