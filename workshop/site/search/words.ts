export const WORD = /[\p{L}\p{N}\p{M}]+/gu

const COMMON = new Set(
  'a an and are as at be by can do does for from how i if in is it my of on or s t that the this to was what when why with'.split(
    ' ',
  ),
)

export const wordsOf = (text: string): string[] => text.match(WORD) ?? []

export const isCommon = (word: string) => COMMON.has(word.toLowerCase())

/** One form for "hydrate", "Hydration" and "hydrated". */
export function stem(word: string): string {
  const plain = word.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  return plain
    .replace(/(?<=.{3})ies$/, 'y')
    .replace(/(?<=.{4})(ions?|ing|ed|es|e|(?<!s)s)$|(?<=^.{2}[^s])s$/, '')
}

/** A word's stem, and those of its parts, so that "optimistic" finds `useOptimistic`. */
export function stemsOf(word: string): string[] {
  return [...new Set([word, ...word.split(/(?<=\p{Ll})(?=\p{Lu})/u)].map(stem))]
}

/** The most words of `query` that stand in `text` one after the other. Both are lists of stems. */
export function longestRun(query: string[], text: string[]): number {
  let longest = 0
  let runs: number[] = []
  for (const word of text) {
    const before = runs
    runs = query.map((wanted, index) => (wanted === word ? (before[index - 1] ?? 0) + 1 : 0))
    longest = Math.max(longest, ...runs)
  }
  return longest
}
