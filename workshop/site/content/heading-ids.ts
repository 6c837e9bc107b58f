/** Ids as git hosts make them, so that a link to a heading works in both places. */
export function createIds() {
  const uses = new Map<string, number>()
  return (heading: string) => {
    const id = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\p{M}_ -]/gu, '')
      .replaceAll(' ', '-')
    const count = uses.get(id) ?? 0
    uses.set(id, count + 1)
    return count === 0 ? id : `${id}-${count}`
  }
}
