/** Reads `text/event-stream`. Returns a function that takes the text, in pieces of any size. */
export function readEvents(onEvent: (type: string, data: string) => void) {
  let rest = ''
  let endedInReturn = false
  let type = ''
  let data: string[] = []

  function readLine(line: string) {
    const [, field, value = ''] = /^([^:]*)(?:: ?(.*))?$/s.exec(line) ?? []
    if (field === 'event') type = value
    if (field === 'data') data.push(value)
    if (line !== '') return
    if (data.length > 0) onEvent(type || 'message', data.join('\n'))
    type = ''
    data = []
  }

  return (piece: string) => {
    const text = endedInReturn ? piece.replace(/^\n/, '') : piece
    endedInReturn = piece.endsWith('\r')
    const lines = (rest + text).split(/\r\n|\r|\n/)
    rest = lines.pop() ?? ''
    lines.forEach(readLine)
  }
}
