// Reads a .env file with Next.js's own parser, which changes some values without a word. Where it
// would change a setting by accident, this throws.
import { existsSync, statSync } from 'node:fs'
import path from 'node:path'
import { processEnv } from '@next/env'
import { UserError } from './errors'
import { readTextFile } from './text-file'

export type Environment = Record<string, string | undefined>

const NAME = /^([ \t]*(?:export\s+|set\s+|\$env:)?)(\w+)(.*)/gim
/** `$NAME` or `${NAME}`, unless it is escaped or has a default. */
const REFERENCE = /(?<!\\)\$\{?(\w+)\b(?!:-)/g
/** A # that touches a value with no quotes around it. */
const CUT = /^\s*[=:](?!\s*(["'`]).*\1)(?:[^#]*[^#\s])?#/
const NEVER_HOLDS_A_HASH = /^(\w*PORT|\w+_SIZE|START_\w+)$/

/** `processEnv` reads and writes process.env, so it is lent a copy. */
function expand(file: string, contents: string, environment: Environment): Environment {
  const loaded = { path: file, contents, env: {} }
  const fail = () => {
    throw new UserError(`A variable in ${path.basename(file)} refers to itself. Write a $ as \\$.`)
  }
  const real = process.env
  process.env = { ...environment } as NodeJS.ProcessEnv
  try {
    processEnv([loaded], undefined, { info() {}, error: fail }, true)
  } finally {
    process.env = real
  }
  return loaded.env
}

/** `settings` matches the names that may be in any letter case, and whose values are checked. */
export function openEnvFile(file: string, settings: RegExp) {
  const isFile = existsSync(file) && !statSync(file).isDirectory()
  const text = (isFile ? readTextFile(file) : '').replace(NAME, (line, start, name, rest) =>
    settings.test(name.toUpperCase()) ? start + name.toUpperCase() + rest : line,
  )
  if (text.includes('\0')) {
    throw new UserError(`${path.basename(file)} is not readable text. Save it as UTF-8.`)
  }

  function parse(contents: string, environment: Environment) {
    const values = contents ? expand(file, contents, environment) : {}
    // Inside quotes, the \n of C:\new becomes a newline. No setting has one, so undo that.
    for (const name of Object.keys(values).filter((one) => settings.test(one))) {
      values[name] = values[name]?.replaceAll('\n', '\\n').replaceAll('\r', '\\r')
    }
    return values
  }

  /** The values with no variable expanded. */
  const written = parse(text.replaceAll('$', '\\$'), {})

  function check(name: string, environment: Environment, values: Environment) {
    const line = [...text.matchAll(NAME)].findLast((match) => match[2] === name)
    if (!line || environment[name] !== undefined) return
    const number = text.slice(0, line.index).split('\n').length
    const fault = (what: string) =>
      new UserError(`Line ${number} of ${path.basename(file)} ${what}`)

    const value = written[name]
    if (value === undefined) throw fault(`should read ${name}=value.`)
    if (value.includes('\uFFFD')) {
      throw fault('has a character in an old encoding. Save the file as UTF-8.')
    }
    if (CUT.test(line[3] ?? '') && !NEVER_HOLDS_A_HASH.test(name)) {
      const cure = name.endsWith('_URL') ? 'write it as %23' : 'put the value in quotes'
      throw fault(
        `is cut short at a #, which starts a comment. If it is part of ${name}, ${cure}. If not, put a space before it.`,
      )
    }
    for (const [, variable = ''] of value.matchAll(REFERENCE)) {
      // The variable's name stays out of the message, as it may be part of a password.
      const inserted = environment[variable] ?? values[variable]
      if (!inserted) {
        throw fault(
          `has a $ before a name that is not set, which Next.js would drop from ${name}. Set that variable, or write a plain $ as \\$.`,
        )
      }
      check(variable, environment, values)
      if (inserted.search(REFERENCE) >= 0) {
        throw fault(
          `uses a variable with a $ in it, which Next.js would expand again. Write ${name} out.`,
        )
      }
    }
  }

  /** The values, for the caller to override with `environment`. Lines that it sets are not checked. */
  function read(environment: Environment): Environment {
    const values = parse(text, environment)
    for (const [, , name = ''] of text.matchAll(NAME)) {
      if (settings.test(name)) check(name, environment, values)
    }
    for (const name of Object.keys(values)) {
      if (environment[name] !== undefined) values[name] = written[name]
    }
    return values
  }

  return { written, read }
}
