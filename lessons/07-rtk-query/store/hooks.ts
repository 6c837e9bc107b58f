import { useSelector } from 'react-redux'
import type { RootState } from './root-reducer'

export const useAppSelector = useSelector.withTypes<RootState>()
