import type { Decorator } from '@storybook/nextjs-vite'
import { MessageRegion } from '@shared/ui/frame/message-region'

/** For a part of a page: gives it the page's margins, and a place for its messages. */
export const inPage: Decorator = (Story) => (
  <div className="page">
    <div>
      <Story />
    </div>
    <MessageRegion />
  </div>
)

/** Puts a story into the element that its styles expect around it. */
export function inside(Tag: 'div' | 'ul' | 'form', className: string): Decorator {
  return function Inside(Story) {
    return (
      <Tag className={className} onSubmit={(event) => event.preventDefault()}>
        <Story />
      </Tag>
    )
  }
}
