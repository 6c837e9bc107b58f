'use client'

import { UnavailableView } from '@shared/ui/pages/unavailable-view'

export default function ErrorPage() {
  return <UnavailableView />
}
