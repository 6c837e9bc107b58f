/** A function's compiled code, the same wherever in its file it stands. */
export function codeOf(compiled: unknown): string {
  return String(compiled).replace(/lineNumber: \d+/g, '')
}

/** What the compiler writes around a module's code, and changes when only a component does. */
const GENERATED = [
  // Imports, and the list of exports.
  /^var __TURBOPACK__imported__.*/gm,
  /^__turbopack_context__\.s\(\[[^]*?^\].*/gm,
  // Fast Refresh's record of each component and of the hooks that it calls.
  /^(var _[sc]\d*\b|_c\d* = |__turbopack_context__\.k\.register\().*/gm,
  /^_s\d*\((.*\);$|[^]*?^\}\);$)/gm,
  /"[\w+/]{27}="/g,
  /^;$/gm,
  // Only a hot update has this.
  /"use strict";/g,
]

/** The code of a compiled module without its components: its reducers, stores, hooks and constants. */
export function outsideComponents(module: string, components: string[]): string {
  return [...components, ...GENERATED]
    .reduce<string>((rest, part) => rest.replaceAll(part, ''), module.slice(module.indexOf('{')))
    .replace(/\s*\n\s*/g, '')
}
