import type { CartItem } from '@shared/domain/cart'
import type { Product } from '@shared/domain/catalogue'
import { MAX_TITLE_LENGTH, MAX_TODOS, type Todo } from '@shared/domain/todos'
import catalogue from '../../prisma/catalogue.json'

export const products: Product[] = catalogue
export const notebook = products[0] as Product

export const longProduct: Product = {
  id: 13,
  slug: 'writing-set',
  name: 'Hand-bound Schreibtischunterlagenzubehör writing set, with a walnut case and spare nibs',
  description: 'Everything for a long letter, packed in one box. '.repeat(8).trim(),
  priceCents: 12_345_678,
}

export const items: CartItem[] = [
  { productId: 1, quantity: 2 },
  { productId: 4, quantity: 1 },
  { productId: 9, quantity: 3 },
]

function makeTodo(number: number, title: string, fields?: Partial<Todo>): Todo {
  const id = `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`
  return { id, title, done: false, dueDate: null, ...fields }
}

export const todo = makeTodo(1, 'Water the fern')
export const dueTodo = makeTodo(2, 'Post the letter', { dueDate: '2027-03-01' })
export const doneTodo = makeTodo(3, 'Buy ink', { done: true })
export const todos = [todo, dueTodo, doneTodo]

export const longTodo = makeTodo(4, 'W'.repeat(MAX_TITLE_LENGTH), { dueDate: '2027-12-31' })
export const longTodos = [
  longTodo,
  makeTodo(5, 'Sort the drawer of pens that may or may not still write. '.repeat(3).trim()),
  makeTodo(6, 'اكتب رسالة طويلة وأرسلها قبل نهاية الأسبوع'),
  makeTodo(7, '万年筆にインクを入れる 🖋️ <b>not bold</b>'),
]

export const thousandTodos = Array.from({ length: MAX_TODOS }, (_, index) =>
  makeTodo(index + 1, `Todo ${index + 1}`, { done: index % 4 === 3 }),
)

export const SAVE_FAILED = 'The database is not answering. Try again in a moment.'
