import { parseArgs, type ParseArgsConfig } from 'node:util'
import { errorMessage, UserError } from './errors'

export function wantsHelp(args: string[]): boolean {
  return args.includes('--help') || args.includes('-h')
}

/** Calls Node's `parseArgs`. Bad arguments throw an error that includes the command's help. */
export function parseArguments<Config extends ParseArgsConfig>(config: Config, help: string) {
  try {
    return parseArgs(config)
  } catch (error) {
    throw new UserError(`${errorMessage(error).split('. ')[0]}.\n\n${help}`)
  }
}
