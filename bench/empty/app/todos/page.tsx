export default function EmptyPage() {
  return <h1>Todos</h1>
}
