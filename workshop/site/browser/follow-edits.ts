import { pause } from '../dom/helpers'
import { updatePage } from '../dom/update-page'

/**
 * Updates the page when a file that `region` shows is saved. It polls, because a stream would hold
 * one of the six connections that a browser allows a site, and a seventh tab would hang.
 */
export async function followEdits({ dataset }: HTMLElement): Promise<never> {
  for (; ; await pause(1000)) {
    if (document.hidden) continue
    const { watches, version } = dataset
    const onDisk: { version: string } | undefined = await fetch(`/api/version?${watches}`)
      .then((response) => response.json())
      .catch(() => undefined)
    if (onDisk && onDisk.version !== version && version === dataset.version) await updatePage()
  }
}
