import { database } from './database'

export async function leaveNotice(text: string) {
  database.notice = text
}

export const readNotice = async () => database.notice
