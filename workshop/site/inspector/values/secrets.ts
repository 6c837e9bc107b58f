export const MASK = '••••••'

const SECRET_NAME = /password|secret|token|credential|authorization|api[-_]?key/i
/** A lesson's folder, which begins its keys and its cookies' names, may have any word in it. */
export const APP_PREFIX = /^\d+-[\w-]+[.:]/

export const isSecretName = (name: string) =>
  SECRET_NAME.test(name) && SECRET_NAME.test(name.replace(APP_PREFIX, ''))

/** By the field's name. A password can travel under any name, or as a bare argument. */
const typedPasswords = new Map<string, string>()

export function rememberPassword(field: string, password: string) {
  if (password) typedPasswords.set(field, password)
}

export function isTypedPassword(text: string): boolean {
  return typedPasswords.size > 0 && [...typedPasswords.values()].includes(text)
}

/** A guest's owner id ends in the hash of their token. */
export const maskGuestHash = (text: string) =>
  text.includes(':guest:') ? text.replace(/(?<=:guest:)[\w-]{43}$/, MASK) : text
