// Every dev server of the workbook adds this to its pages. Fast Refresh keeps React's state, and so
// it keeps a store or a query cache that was made from the code before the save. This reloads the
// page instead, unless the save changed only components that provide no store.
import { codeOf, outsideComponents } from './compiled-code'
import { providesStore } from './provides-store'

/** Turbopack's compiled modules, by id. A hot update replaces those that changed. */
declare const __turbopack_modules__: Map<string, unknown>

/** The globals through which Turbopack tells Fast Refresh of each module that it runs. */
type FastRefresh = {
  $RefreshInterceptModuleExecution$(id: string): () => void
  $RefreshReg$(component: unknown, name: string): void
  $RefreshHelpers$: { scheduleUpdate(): void }
}

type Version = { components: string[]; rest: string }

const refresh = globalThis as unknown as FastRefresh
const intercept = refresh.$RefreshInterceptModuleExecution$
const versions = new Map<string, Version>()

function needsReload(before: Version, after: Version): boolean {
  const changed = before.components.filter((source) => !after.components.includes(source))
  return before.rest !== after.rest || providesStore(changed)
}

function reload() {
  // The new components could throw if they rendered with the old store.
  refresh.$RefreshHelpers$.scheduleUpdate = () => {}
  location.reload()
}

refresh.$RefreshInterceptModuleExecution$ = (id) => {
  const finish = intercept(id)
  if (id.includes('/node_modules/')) return finish

  const components: string[] = []
  const register = refresh.$RefreshReg$
  refresh.$RefreshReg$ = (component, name) => {
    if (typeof component === 'function') components.push(codeOf(component))
    register(component, name)
  }

  return () => {
    finish()
    const rest = outsideComponents(codeOf(__turbopack_modules__.get(id)), components)
    const before = versions.get(id)
    versions.set(id, { components, rest })
    if (before && needsReload(before, { components, rest })) reload()
  }
}
