export const NO_TELEMETRY: Record<string, string>
