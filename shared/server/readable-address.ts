import { domainToUnicode } from 'node:url'

/** An international domain is stored in its ASCII form. This gives it back as people write it. */
export function readableAddress(address: string) {
  return address.replace(/[^@]+$/, (domain) => domainToUnicode(domain) || domain)
}
