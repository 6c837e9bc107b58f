import { useEffect } from 'react'
import { announce } from '@shared/ui/messages'
import { carriedParams } from './search-params'

function isUnreadable([key, text]: [string, string]) {
  const value = Object.entries(carriedParams)
    .find(([name]) => name === key)?.[1]
    .parse(text)
  return Array.isArray(value) ? value.length < text.split(',').length : value === null
}

/** nuqs leaves out what a parser refuses, and says nothing. This tells whoever opened the link. */
export function useUnreadableNotice() {
  useEffect(() => {
    const keys = [...new URLSearchParams(location.search)].filter(isUnreadable).map(([key]) => key)
    if (keys.length === 0) return
    announce(`Part of this address could not be read (${keys.join(', ')}), and was left out.`)
  }, [])
}
