// A real database cannot be deleted while the lesson holds it open, so it would outlive its story.
const values = new Map<string, unknown>()

export const createStore = () => undefined

export const get = async (key: string) => structuredClone(values.get(key))

export const set = async (key: string, value: unknown) =>
  void values.set(key, structuredClone(value))

export const update = (key: string, change: (value: unknown) => unknown) =>
  set(key, change(values.get(key)))

export const forgetEverything = () => values.clear()
