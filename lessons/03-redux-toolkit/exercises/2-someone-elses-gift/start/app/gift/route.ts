import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'
import { GIFT_COOKIE } from '../../features/cart/gift'

export async function GET() {
  const jar = await cookies()
  jar.set(GIFT_COOKIE, 'yes', { httpOnly: true, sameSite: 'lax' })
  redirect('/cart')
}
