import { parseArgs, type ParseArgsConfig } from 'node:util'
import { errorMessage, UserError } from './errors'

export function wantsHelp(args: string[]): boolean {
  return args.includes('--help') || args.includes('-h')
}

/** Node's `parseArgs`, with a mistake answered by the command's help. */
export function parseArguments<Config extends ParseArgsConfig>(config: Config, help: string) {
  try {
    return parseArgs(config)
  } catch (error) {
    throw new UserError(`${errorMessage(error).split('. ')[0]}.\n\n${help}`)
  }
}
