/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { AccountLink } from '@shared/ui/account/account-link'
import { OtherModeLink } from '@shared/ui/account/credentials-parts'
import { CartView } from '@shared/ui/cart/cart-view'
import { ProductView } from '@shared/ui/cart/product-view'
import { HeaderView } from '@shared/ui/frame/header-view'
import { LinkToContext } from '@shared/ui/hooks/use-link-to'
import { NotFoundView } from '@shared/ui/pages/not-found-view'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { TodosView } from '@shared/ui/todos/todos-view'
import products from '../../../prisma/catalogue.json'

const todo = { id: crypto.randomUUID(), title: 'Plan', done: false, dueDate: null }

const everyViewWithLinks = (
  <>
    <HeaderView />
    <AccountLink signedIn />
    <OtherModeLink mode="sign-in" next="/" />
    <CartView products={products.slice(0, 1)} items={[]} linkProducts />
    <ProductView product={products[0]} items={[]} />
    <TodosView todos={[todo]} filter="all" />
    <TodoDetailsView todo={todo} />
    <TodoDetailsView />
    <NotFoundView />
  </>
)

const hrefs = () =>
  screen
    .getAllByRole('link')
    .map((link) => link.getAttribute('href'))
    .filter((href) => href !== '#content')

test('a lesson can add its query to every link', () => {
  const { rerender } = render(everyViewWithLinks)
  const plain = hrefs()
  expect(plain).toEqual(expect.arrayContaining(['/cart', `/todos/${todo.id}`, '?filter=active']))

  const withCount = (path) => `${path}${path.includes('?') ? '&' : '?'}count=7`
  rerender(
    <LinkToContext value={(path) => ({ href: withCount(path) })}>
      {everyViewWithLinks}
    </LinkToContext>,
  )
  expect(hrefs()).toEqual(plain.map(withCount))
})

test('the filter’s links write to the address, unless the lesson does', async () => {
  const onFilterChange = jest.fn()
  const { rerender } = render(<TodosView todos={[todo]} filter="all" />)
  await userEvent.click(screen.getByRole('link', { name: 'Active' }))
  expect(location.search).toBe('?filter=active')

  rerender(<TodosView todos={[todo]} filter="active" onFilterChange={onFilterChange} />)
  await userEvent.click(screen.getByRole('link', { name: 'Completed' }))
  expect(onFilterChange.mock.calls).toEqual([['completed']])
  expect(location.search).toBe('?filter=active')
})
