export function findNpmCli(): string
