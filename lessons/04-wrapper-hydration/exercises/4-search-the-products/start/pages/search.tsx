import { Search } from '../features/search/search'

export default function SearchPage() {
  return <Search />
}
