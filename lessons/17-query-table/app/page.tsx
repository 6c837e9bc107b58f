import { HomeView } from '@shared/ui/pages/home-view'
import lesson from '../lesson.json'

export default function HomePage() {
  return <HomeView lesson={lesson} />
}
