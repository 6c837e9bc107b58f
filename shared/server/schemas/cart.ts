import { z } from 'zod'
import { quantityProblem } from '../../domain/cart'
import { MAX_PRODUCT_ID } from '../../domain/catalogue'
import { rule } from './parse'

export const quantity = z.custom<number>().check(rule(quantityProblem))
export const productId = z.int().min(1).max(MAX_PRODUCT_ID)
