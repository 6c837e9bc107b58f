/**
 * The URL for one of Prisma's own commands, which must check the certificate whenever pg does.
 * The schema engine takes `verify-full` for `prefer`, accepts any certificate without
 * `sslaccept=strict`, and reads the authority from `sslcert`. Studio checks only with `verify-full`.
 */
export function urlForPrisma(url: string | undefined, args = process.argv): string | undefined {
  const [address, search] = url?.trim().split(/\?(.*)/) ?? []
  const parameters = new URLSearchParams(
    [...new URLSearchParams(search)].map(([name, value]) => [name.trim().toLowerCase(), value]),
  )
  const read = (name: string) => parameters.get(name)?.trim().toLowerCase()

  const authority = parameters.get('sslrootcert')
  const mode = read('sslmode') ?? (read('ssl') === '0' ? 'disable' : read('ssl'))
  const accept = read('sslaccept')
  if (mode === 'disable' || !(mode ?? accept ?? authority)) return url

  const isLax = read('uselibpqcompat') === 'true' && mode !== 'verify-full' && !authority
  const checks = accept ? accept === 'strict' : mode !== 'no-verify' && !isLax
  if (args.includes('studio')) {
    parameters.set('sslmode', checks ? 'verify-full' : 'require')
  } else {
    parameters.set('sslmode', 'require')
    parameters.set('sslaccept', checks ? 'strict' : 'accept_invalid_certs')
    if (authority) parameters.set('sslcert', authority)
  }
  return `${address}?${parameters}`
}
