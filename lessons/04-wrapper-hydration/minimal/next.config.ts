import { minimalConfig } from '../../../shared/next-config'

export default minimalConfig(__dirname)
