import { listLessons } from '../workshop/catalogue/lessons'

/** Every lesson, or those that `npm test -- 03` names in WORKBOOK_LESSONS. */
export function chosenLessons() {
  const folders = process.env.WORKBOOK_LESSONS?.split(',').filter(Boolean)
  return listLessons().filter(({ folder }) => !folders?.length || folders.includes(folder))
}
