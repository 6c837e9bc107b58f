import { FILTERS } from '@shared/domain/todos'

export const status = { control: 'inline-radio', options: ['ready', 'loading', 'failed'] } as const
export const filter = { control: 'inline-radio', options: FILTERS } as const
