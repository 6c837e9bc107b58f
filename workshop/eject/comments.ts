/** Words for what an ejected project does not have. */
const WORKBOOK_WORDS =
  /workbook|workshop|inspector|\bexercises?\b|storybook|\blessons\b|\blesson \d|smallest version|your own project|(?<![\w/])(docs|tests)\/|README/i

/** A comment on lines of its own: a block, or a run of `//` lines. */
const COMMENT = /^([ \t]*)(?:(\/\*\*?)((?:(?!\*\/)[^])*)\*\/[ \t]*\n|((?:[ \t]*\/\/.*\n)+))/gm

const WIDTH = 100

function wrap(text: string, prefix: string): string {
  const lines = text.match(new RegExp(`\\S(.{0,${WIDTH - prefix.length - 1}}|\\S*)(?= |$)`, 'g'))
  return (lines ?? []).map((line) => `${prefix}${line}\n`).join('')
}

function reword(text: string): string {
  return text
    .split(/(?<=[.?!]) (?=[A-Z`])/)
    .filter((sentence) => !WORKBOOK_WORDS.test(sentence))
    .join(' ')
    .replace(/\b(a) lesson\b/gi, '$1n app')
    .replace(/\blesson\b/g, 'app')
}

/** Calls a lesson an app, and drops each sentence that is about the workbook. */
export function rewordComments(code: string): string {
  return code.replace(
    COMMENT,
    (comment, indent: string, opening?: string, block?: string, lines?: string) => {
      const text = (block ?? lines ?? '')
        .replace(/^\s*(\/\/+|\*)/gm, '')
        .replace(/\s+/g, ' ')
        .trim()
      const reworded = reword(text)
      if (reworded === text) return comment
      if (reworded === '') return ''
      if (!opening) return wrap(reworded, indent + (/\/+/.exec(comment)?.[0] ?? '//') + ' ')

      const oneLine = `${indent}${opening} ${reworded} */`
      if (oneLine.length <= WIDTH) return `${oneLine}\n`
      return `${indent}${opening}\n${wrap(reworded, `${indent} * `)}${indent} */\n`
    },
  )
}
