import type * as real from '@shared/server/products'
import { products } from '../../support/samples'
import { database } from './database'
import { GUEST } from './owner'

export const listProducts: typeof real.listProducts = () => database.read(GUEST, () => products)
