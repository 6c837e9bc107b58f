export type PagerTarget = { href: string; name: string }

type Props = { previous?: PagerTarget; next?: PagerTarget; branches?: PagerTarget[] }

export function Pager({ previous, next, branches = [] }: Props) {
  if (!previous && !next) return null

  return (
    <nav className="pager" aria-label="Previous and next">
      {previous && <PagerLink rel="prev" label="Previous" {...previous} />}
      {next && <PagerLink rel="next" label="Next" {...next} />}
      {branches.map((branch) => (
        <PagerLink key={branch.href} label="Or take a branch" {...branch} />
      ))}
    </nav>
  )
}

function PagerLink({ rel, label, href, name }: PagerTarget & { rel?: string; label: string }) {
  return (
    <a rel={rel} href={href} className={rel ? undefined : 'branch'}>
      <small>{label}</small> {name}
    </a>
  )
}
