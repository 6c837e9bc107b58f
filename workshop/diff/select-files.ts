import type { FileDiff } from '.'

/**
 * The files that a typed path names: a feature, or any run of whole path segments on either side,
 * such as `features/cart`, `cart-slice.ts` or a path that the shell completed from the root.
 */
export function selectFiles(files: FileDiff[], typed: string): FileDiff[] {
  const wanted = typed
    .trim()
    .toLowerCase()
    .replaceAll('\\', '/')
    .replace(/^(.*\/)?lessons\/[^/]+(\/minimal(?=\/|$))?/, '')
    .replace(/^\.?\/|^\.$|\/+$/g, '')
  if (wanted === '') return files

  return files.filter(
    ({ feature, before, after }) =>
      feature.toLowerCase() === wanted ||
      [before, after].some((side) => `/${side?.path}/`.toLowerCase().includes(`/${wanted}/`)),
  )
}
