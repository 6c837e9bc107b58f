import { SuggestionsView } from '@shared/ui/popular/suggestions-view'
import { currentOwner } from '../../server/current-owner'
import { readSuggestions } from './read-suggestions'

export async function Suggestions() {
  // A cached function cannot read cookies, so the owner is read here and passed in.
  return <SuggestionsView products={await readSuggestions(await currentOwner())} />
}
