// As `npm start`, but the site runs each app's production build.
import { startSite } from '../../../workshop/site/server'
import { untilInterrupted } from '../../../workshop/system/interrupt'

const { PORT, DATABASE_URL } = process.env

startSite({ port: Number(PORT), databaseUrl: async () => DATABASE_URL, mode: 'prod' }).then(
  async (site) => {
    const interrupted = untilInterrupted()
    console.log('The database is ready.')
    await interrupted
    await site.close()
  },
)
