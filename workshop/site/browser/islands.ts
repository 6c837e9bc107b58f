/** The components that run in the browser. A page places one with `Island`. */
export const ISLANDS = {
  //
}

export type IslandName = keyof typeof ISLANDS
