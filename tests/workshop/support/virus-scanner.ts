import fs from 'node:fs'

/**
 * Makes the first `times` renames and removals of each path fail with `code`, as they do on Windows
 * while a virus scanner has a file open. Returns the function that undoes this.
 */
export function holdFiles(code, times) {
  const attempts = new Map()
  const undo = [
    [fs, 'renameSync'],
    [fs.promises, 'rm'],
  ].map(([owner, name]) => {
    const original = owner[name]
    owner[name] = (file, ...rest) => {
      attempts.set(file, (attempts.get(file) ?? 0) + 1)
      if (attempts.get(file) > times) return original(file, ...rest)
      throw Object.assign(new Error(`${code}: ${name} '${file}'`), { code })
    }
    return () => (owner[name] = original)
  })
  return () => undo.forEach((restore) => restore())
}
