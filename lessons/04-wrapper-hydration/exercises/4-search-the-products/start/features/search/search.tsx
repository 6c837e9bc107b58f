import { SearchView } from './search-view'

export function Search() {
  // TODO 2. Keep the text and the results in a slice, and ask the route when the text changes.
  return <SearchView text="" status="ready" products={[]} onTextChange={(_text) => {}} />
}
