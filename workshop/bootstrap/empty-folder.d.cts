export function assertNewOrEmpty(folder: string): void
