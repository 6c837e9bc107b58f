import { APP_ID } from '@shared/app-id'

export const GIFT_COOKIE = `${APP_ID}.gift`

/** The mug. */
export const GIFT_PRODUCT_ID = 9
