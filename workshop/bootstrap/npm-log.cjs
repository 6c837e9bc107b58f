const fs = require('node:fs')
const path = require('node:path')

/** The words of an `npm` command line that come before the script's own arguments. */
function namesScript(words, script) {
  const [command, name] = words
  if (words.length === 2) return name === script
  return words.length === 1 && (['t', 'tst'].includes(command) ? 'test' : command) === script
}

function readRunningCommand(file, script, args) {
  const log = fs.readFileSync(file, 'utf8')
  const field = (name) => new RegExp(`^\\d+ verbose ${name} (.*)`, 'm').exec(log)?.[1]
  const title = field('title npm') ?? ''
  const ending = ['', ...args].join(' ')
  if (field('exit') || !title.endsWith(ending)) return undefined

  const words = title.slice(0, title.length - ending.length).split(' ')
  if (!namesScript(words, script)) return undefined
  const argv = JSON.parse(
    `[${field('argv')
      .match(/"(\\.|[^"\\])*"/g)
      .join(',')}]`,
  )
  return argv.slice(argv.indexOf(words.at(-1)) + 1)
}

/**
 * What was typed after the script's name, from the debug log of the npm that is running it.
 * Undefined if there is no such log.
 */
function readTypedArguments(env, args) {
  try {
    const folder = env.npm_config_logs_dir || path.join(env.npm_config_cache, '_logs')
    // A log's name starts with its time, so this goes from newest to oldest.
    for (const name of fs.readdirSync(folder).sort().reverse()) {
      const typed = readRunningCommand(path.join(folder, name), env.npm_lifecycle_event, args)
      if (typed) return typed
    }
  } catch {
    // Logs may be switched off, or deleted by another npm while they are read.
  }
  return undefined
}

module.exports = { readTypedArguments }
