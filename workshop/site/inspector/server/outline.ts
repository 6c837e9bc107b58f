import { existsSync } from 'node:fs'
import path from 'node:path'
import { readCode } from '../../../catalogue/app-files'
import { ROOT } from '../../../system/paths'
import type { HookList, Outline } from '../protocol'

const COMMENT = /\/\*[^]*?\*\/|(?<=^|\s)\/\/.*$/gm
const DECLARATION = /^(?:export )?(?:default )?(?:async )?(?:function|const) (\w+)/gm
const HOOK_CALL = /(?:\[([^\]=]*)\]\s*=\s*)?(?<!function )\b(?:React\.)?(use[A-Z]\w*)\s*[(<]/g
const STATELESS = /^use(Callback|Context|DebugValue|DeferredValue|\w*Effect\w*|Id|Memo|Ref)$/
const COMPONENT = /^[A-Z][a-z]/

export function readScripts(dir: string): string[] {
  return [...readCode(dir)].filter(([file]) => /\.[jt]sx?$/.test(file)).map(([, code]) => code)
}

/** The top-level functions and constants, each with the text up to the next one. */
function declarationsIn(scripts: string[]): [name: string, body: string][] {
  return scripts.flatMap((script) => {
    const code = script.replace(COMMENT, '')
    return [...code.matchAll(DECLARATION)].map((match, index, all): [string, string] => [
      match[1] ?? '',
      code.slice(match.index, all[index + 1]?.index),
    ])
  })
}

/** Follows the app's own hooks down to React's. */
function hooksOf(body: string, own: Map<string, string>, callers: string[] = []): HookList {
  return [...body.matchAll(HOOK_CALL)].flatMap(([, variables = '', hook = '']): HookList => {
    const name = /^\s*(\w+)/.exec(variables)?.[1] ?? 'state'
    // With no setter it is a constant, such as a store that is made once.
    const shown = /,\s*\w+\s*,?\s*$/.test(variables) && name

    if (['useState', 'useReducer', 'useOptimistic'].includes(hook)) return [shown]
    if (hook === 'useActionState') return [shown, false]
    if (hook === 'useTransition') return [false]
    if (STATELESS.test(hook)) return []

    const inner = callers.includes(hook) ? undefined : own.get(hook)
    const hooks = inner ? hooksOf(inner, own, [...callers, hook]) : []
    return hooks.length > 0 ? hooks : [null]
  })
}

export function outlineComponents(scripts: string[]): Outline['components'] {
  const declarations = declarationsIn(scripts)
  const own = new Map(declarations)
  return declarations
    .filter(([name]) => COMPONENT.test(name))
    .map(([name, body]) => [name, hooksOf(body, own)])
}

export function listViews(): string[] {
  const dir = path.join(ROOT, 'shared', 'ui')
  const names = declarationsIn(existsSync(dir) ? readScripts(dir) : []).map(([name]) => name)
  return names.filter((name) => COMPONENT.test(name))
}
