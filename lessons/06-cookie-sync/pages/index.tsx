import { HomeView } from '@shared/ui/pages/home-view'
import lesson from '../lesson.json'
import { readCookies } from '../store/read-cookies'

export const getServerSideProps = readCookies

export default function HomePage() {
  return <HomeView lesson={lesson} />
}
