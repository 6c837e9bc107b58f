// A # / or ? in a password ends the host early: `me:12#ss@host` is the host "me" and the port 12.
const CUT_PASSWORD = [
  /^[^?]*#/,
  /^\w+:\/\/[^/?@]*:[^/?@]*(\/[^?]*|\?.*)@/,
  /^\w+:\/\/[^/?]*\/[^?]*@[^?]*[:/]/,
]

/** `name` is the setting's. The value stays out of each message, as it holds a password. */
export function checkDatabaseAddress(url: string, name = 'DATABASE_URL'): void {
  if (CUT_PASSWORD.some((pattern) => pattern.test(url))) {
    throw new Error(
      `${name} is not a PostgreSQL address: a # / or ? cuts its password short. Write them as %23, %2F and %3F.`,
    )
  }
  if (!/^postgres(ql)?:\/\//i.test(url) || !URL.canParse(url.replace('@/', '@localhost/'))) {
    throw new Error(
      `${name} is not a PostgreSQL address. Write it as postgresql://user:password@host:5432/database, with any of # / ? in the password percent-encoded.`,
    )
  }
}
