import { Page } from '../frame/page'

/** For a page that the server could not render. Its link reloads, even with JavaScript off. */
export function UnavailableView() {
  return (
    <Page title="Not available right now">
      <div className="placeholder" role="alert">
        <p>The server failed, or its database is not answering. What you saved before is safe.</p>
        <a className="button" href="">
          Try again
        </a>
      </div>
    </Page>
  )
}
