export function realPath(file: string): string
