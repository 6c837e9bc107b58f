export const HAS_NAMED_SOCKETS: boolean
export function localAddress(key: string): string
export function tryLock(key: string): Promise<(() => void) | undefined>
export function withLock<T>(
  key: string,
  work: () => T | Promise<T>,
  onWait?: () => void,
): Promise<T>
