/** Makes any change to the value, at any depth, throw. */
export function deepFreeze<T>(value: T) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze)
  return Object.freeze(value)
}
