import { promiseTimeout } from '@vueuse/core'

export interface Account {
  username: string
  email: string
  password: string
}

export async function checkUsername(username: string) {
  await promiseTimeout(400)
  if (['admin', 'ada'].includes(username)) return `“${username}” is taken.`
}

/** A pretend server. It answers with an error for each field that it rejects. */
export async function signUp({ username, email }: Account) {
  return {
    username: await checkUsername(username),
    email: email.endsWith('@example.com')
      ? 'This address already has an account.'
      : undefined,
  }
}
