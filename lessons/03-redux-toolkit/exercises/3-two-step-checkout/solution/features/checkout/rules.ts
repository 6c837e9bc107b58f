import type { Draft } from './checkout-slice'

const isFilled = (text: string) => text.trim() !== ''
const isEmail = (text: string) => /^[^\s@]+@[^\s@]+$/.test(text.trim())

export const filled = (message: string) => ({
  validate: (text: string) => isFilled(text) || message,
})

export const emailAddress = {
  validate: (text: string) => isEmail(text) || 'Enter an email address, such as name@example.com.',
}

export function hasContact({ name, email }: Draft) {
  return isFilled(name) && isEmail(email)
}
