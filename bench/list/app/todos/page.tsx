import { List } from './list'

export default async function ListPage(props: { searchParams: Promise<{ count?: string }> }) {
  const { count } = await props.searchParams
  return <List count={Math.min(Number(count) || 0, 1000)} />
}
