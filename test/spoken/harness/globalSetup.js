import { findProgram } from '../../../bench/chromium.js'
import { PROGRAMS, startDesktop } from './desktop.js'
import { servePage } from './servePage.js'
import { skipFor } from './skipFor.js'

export default async function setUp({ provide }) {
  const missing = PROGRAMS.filter((program) => !findProgram(program))
  if (missing.length) return skipFor(missing.join(', '))

  const app = await servePage()
  const { env, log, stop } = await startDesktop().catch(async (error) => {
    await app.close()
    throw error
  })
  provide('desktop', { env, log, url: app.url })
  return () => Promise.all([stop(), app.close()])
}
