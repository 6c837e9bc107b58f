import { matchRequestUrl } from 'msw'

/** A lesson's modules by path, as `import.meta.glob` gives them. */
export type LessonFiles = Record<string, unknown>

export function findFile<Module>(files: LessonFiles, ending: string) {
  return Object.entries(files).find(([file]) => file.endsWith(ending))?.[1] as Module | undefined
}

/** The files that match `pattern`, whose group is the path: `/todos/[id]` becomes `/todos/:id`. */
export function listRoutes<Module>(files: LessonFiles, pattern: RegExp) {
  return Object.entries(files).flatMap(([file, exports]) => {
    const path = pattern.exec(file)?.[1]?.replace(/\[(\w+)\]/g, ':$1')
    return path === undefined ? [] : [{ path: path || '/', exports: exports as Module }]
  })
}

export function findRoute<Module>(files: LessonFiles, pattern: RegExp, url: URL) {
  return listRoutes<Module>(files, pattern)
    .map(({ path, exports }) => ({ exports, ...matchRequestUrl(url, path, url.origin) }))
    .find(({ matches }) => matches)
}
