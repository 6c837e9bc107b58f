/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { useState } from 'react'
import { modifierProblem } from '@shared/domain/counter'
import { NumberField } from '@shared/ui/controls/number-field'

const user = userEvent.setup()
const SELECT_ALL = '{Control>}a{/Control}'

function Example() {
  const [value, setValue] = useState(12)
  return <NumberField value={value} problemWith={modifierProblem} onChange={setValue} />
}

test.each([
  [`${SELECT_ALL}1,5`, 12],
  [`${SELECT_ALL}1.5`, 12],
  [`${SELECT_ALL}1e1`, 12],
  [`${SELECT_ALL}-5`, 12],
  [`${SELECT_ALL}150`, 12],
  [`${SELECT_ALL}25{Backspace}`, 2],
  [`${SELECT_ALL}25{Backspace}5`, 12],
  [`${SELECT_ALL}5${SELECT_ALL}25`, 5],
  [`${SELECT_ALL}5${SELECT_ALL}{Backspace}`, 5],
  ['{Backspace}{Backspace}', 12],
  ['{Backspace}{Backspace}99', 12],
  ['{Backspace}{Backspace}7', 7],
  ['{Backspace}{Enter}x', 1],
  ['{ArrowUp}{ArrowUp}{ArrowDown}', 13],
  [`${SELECT_ALL}20{ArrowUp}`, 20],
])('from 12, the keys %s leave %d', async (keys, value) => {
  render(<Example />)
  await user.type(screen.getByRole('spinbutton'), keys)
  await user.tab()
  expect(screen.getByRole('spinbutton')).toHaveValue(String(value))
})

test('pasted text is shown as it is, and refused as a whole', async () => {
  render(<Example />)
  const field = screen.getByRole('spinbutton')
  await user.tripleClick(field)
  await user.paste('1,5')
  expect(field).toHaveValue('1,5')
  expect(field).toBeInvalid()
  expect(field).toHaveAttribute('aria-valuenow', '12')
})
