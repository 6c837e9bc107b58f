/** The length of a text, for every limit: in Unicode code points. `length` counts an emoji twice. */
export function countCharacters(text: string) {
  return Array.from(text).length
}
