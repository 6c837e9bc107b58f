import { Icon } from './icon'

type Props = {
  /** Tells two forms on one page apart. */
  label: string
  placeholder: string
  query?: string
  autoFocus?: boolean
}

export function SearchForm({ label, placeholder, query, autoFocus }: Props) {
  return (
    <form className="search-form" role="search" aria-label={label} action="/search">
      <input
        type="search"
        name="q"
        aria-label={label}
        placeholder={placeholder}
        defaultValue={query}
        autoFocus={autoFocus}
        maxLength={LONGEST_QUERY}
      />
      <button className="icon-button" aria-label="Search">
        <Icon name="search" />
      </button>
    </form>
  )
}

/** Enough for an error's message. The browser cuts a pasted stack trace here. */
export const LONGEST_QUERY = 300
