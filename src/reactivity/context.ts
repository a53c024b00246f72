import { injectLocal, provideLocal } from '@vueuse/core'
import { inject, markRaw, type InjectionKey } from 'vue'
import { isInComponent } from './instance.js'

const OWNER = Symbol()

function orThrow<Value>(value: Value | null | undefined, message: string) {
  if (!value) throw new Error(`[Plinth] ${message}.`)
  return value
}

/** The context that a part cannot do without. */
export function injectOwner<Owner>(key: InjectionKey<Owner>, part: string, owner: string) {
  return orThrow(inject(key, null), `<${part}> must be placed inside <${owner}>`)
}

/** Makes a composable's result stand for its internal state, as a `handle`, `parent`, `menu` and so on. */
export function asHandle<Result extends object, Owner extends object>(
  result: Result,
  key: InjectionKey<Owner>,
  owner: Owner,
) {
  if (isInComponent()) provideLocal(key, owner)
  return standFor(result, key, owner)
}

/** The same, for what no component finds by being below it. */
export const standFor = <Result extends object, Owner>(
  result: Result,
  key: InjectionKey<Owner>,
  owner: Owner,
) => Object.assign(result, { [OWNER]: markRaw({ key, owner }) })

export function fromHandle<Owner>(handle: object, key: InjectionKey<Owner>, user: string, maker: string) {
  const held = (handle as { [OWNER]?: { key: unknown; owner: Owner } })[OWNER]
  return orThrow(held?.key === key ? held.owner : null, `${user} must be what ${maker}() returned`)
}

/** What this component or one above it provides, if any does. */
export const findNearest = <Owner>(key: InjectionKey<Owner>) =>
  (isInComponent() && injectLocal(key, null)) || undefined

/** The owner that a composable was given, or else the nearest: in its own component or above it. */
export function findOwner<Owner>(
  handle: object | undefined,
  key: InjectionKey<Owner>,
  user: string,
  parameter: string,
  maker: string,
): Owner {
  if (handle) return fromHandle(handle, key, `The \`${parameter}\` of ${user}()`, maker)
  return orThrow(
    findNearest(key),
    `${user}() found no ${parameter}: call it below ${maker}() or its component, or pass \`${parameter}\``,
  )
}
