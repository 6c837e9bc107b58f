export function removeFile(file: string): void
