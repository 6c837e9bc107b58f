// npm takes every flag that comes before `--` as a setting of its own, and some versions of npm.ps1
// lose the `--` to PowerShell. The command would then run without the flag, and not say so.
const { createRequire } = require('node:module')
const { readTypedArguments } = require('./npm-log.cjs')
const { UserError } = require('./user-error.cjs')

/** Each command's flags. A test checks that this has every flag in the command's help. */
const FLAGS = {
  bench: ['--add', '--out', '--repeats', '--report', '--skip'],
  check: ['--solution', '--watch'],
  diff: ['--minimal'],
  eject: ['--minimal'],
  exercise: ['--hint', '--port', '--reset'],
  lesson: ['--minimal', '--port', '--prod'],
  lint: ['--fix'],
  prove: ['--accept', '--jobs', '--only'],
  storybook: ['--ci', '--port', '-p'],
  'storybook-build': ['--output-dir'],
  test: ['--all', '--grep', '--headed', '--only', '--skip', '--watch'],
}

// npm expands what it takes for an abbreviation of one of its settings.
const EXPANDED = {
  '--all': '--add',
  '--production': '--prod',
  '--cidr': '--ci',
  '--parseable': '-p',
}

// npm has retired these, but editors and deployment scripts still pass them.
const RETIRED = ['scripts-prepend-node-path', 'unsafe-perm']

const isFlag = (word) => /^--?[a-z]/i.test(word)

function npmSettings(env) {
  try {
    const { definitions } = createRequire(env.npm_execpath)('@npmcli/config/lib/definitions')
    return [...Object.keys(definitions), ...RETIRED]
  } catch {
    return undefined
  }
}

/** The command's own flags, and those that npm does not know, which a tool may be meant to get. */
function lostFromLog(typed, own, env) {
  const settings = npmSettings(env)
  const isUnknown = (flag) => settings && !settings.includes(flag.replace(/^--?(no-)?/, ''))
  const taken = typed.includes('--') ? typed.slice(0, typed.indexOf('--')) : typed
  return taken.filter((word) => isFlag(word) && (own.includes(word) || isUnknown(word)))
}

/** Less exact than the log: npm exports neither --prod nor --only, and does export .npmrc. */
function lostFromEnvironment(args, own, env) {
  if (args.some(isFlag)) return []
  return own.filter((flag) => env[`npm_config_${flag.slice(2).replaceAll('-', '_')}`])
}

/** Stops a command whose flags npm has taken, and prints the command line that passes them on. */
function refuseLostFlags(name, args, env = process.env) {
  const isRunByNpm = env.npm_config_user_agent?.startsWith('npm/')
  if (!isRunByNpm || !env.npm_lifecycle_script?.endsWith(`run.mjs ${name}`)) return

  const own = FLAGS[name] ?? []
  const typed = readTypedArguments(env, args)?.map((word) =>
    own.includes(EXPANDED[word]) ? EXPANDED[word] : word,
  )
  const lost = typed ? lostFromLog(typed, own, env) : lostFromEnvironment(args, own, env)
  if (lost.length === 0) return

  const quote = (word) => (/^[\w./\\:,=-]+$/.test(word) ? word : `"${word}"`)
  // npm logs --silent and its like as `--loglevel <level>`, which is not for the command.
  const isArgument = (word, index) =>
    word !== '--' && ![word, typed[index - 1]].includes('--loglevel')
  const again = typed?.filter(isArgument).map(quote) ?? ['<arguments>']
  const line = `run ${env.npm_lifecycle_event} -- ${again.join(' ')}`
  throw new UserError(
    [
      `npm took ${lost.join(' and ')} for itself, so nothing was done. Put -- before the arguments:`,
      `  npm ${line}`,
      'PowerShell can drop the --. There, type:',
      `  npm.cmd ${line}`,
    ].join('\n'),
  )
}

module.exports = { FLAGS, refuseLostFlags }
