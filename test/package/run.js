import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

// The environment of a user's shell: without the variables that npm and Vitest have set for this checkout.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_ENV|TEST$)/.test(name),
  ),
)

export async function run(cwd, [command, ...args], moreEnv) {
  try {
    return await promisify(execFile)(command, args, {
      cwd,
      env: { ...env, NUXT_TELEMETRY_DISABLED: '1', ...moreEnv },
      maxBuffer: 1e8,
    })
  } catch (cause) {
    throw new Error(`${command} ${args.join(' ')}\n${cause.stdout}${cause.stderr}`, { cause })
  }
}
