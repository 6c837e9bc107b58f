import { readSecret } from './secrets'

/** Settings that let Better Auth work on this machine. A deployment sets both itself. */
export function setAuthDefaults(): void {
  process.env.BETTER_AUTH_SECRET ||= readSecret('auth-secret')
  process.env.BETTER_AUTH_URL ||= `http://localhost:${process.env.PORT || 3000}`
}
