import type { FileDiff, Side } from '../../diff'
import { highlight, languageOf, type Token } from './highlight'

export type ColouredDiff = FileDiff & { tokens: { before: Token[][]; after: Token[][] } }

/** Whole files are coloured, not hunks: a line's colours depend on the lines above it. */
export function colourDiff(files: FileDiff[]): Promise<ColouredDiff[]> {
  const colour = (file: FileDiff, side?: Side) =>
    side && file.status !== 'identical' ? highlight(side.text, languageOf(side.path)) : []

  return Promise.all(
    files.map(async (file) => ({
      ...file,
      tokens: { before: await colour(file, file.before), after: await colour(file, file.after) },
    })),
  )
}
