import { injectLocal, provideLocal } from '@vueuse/core'
import { hasInjectionContext, inject, markRaw, type InjectionKey } from 'vue'
import { isInComponent } from '../vue/instance.js'

const OWNER = Symbol()

function orThrow<Value>(value: Value | null | undefined, message: string) {
  if (!value) throw new Error(`[Plinth] ${message}.`)
  return value
}

/** Injects the context that a part requires, or throws an error that names the missing parent. */
export function injectOwner<Owner>(key: InjectionKey<Owner>, part: string, owner: string) {
  return orThrow(inject(key, null), `<${part}> must be placed inside <${owner}>`)
}

/**
 * Links a composable's result to its internal state, so that users can pass the result as `handle`, `parent`, `menu`
 * and so on. It also provides that state to the component's descendants.
 */
export function asHandle<Result extends object, Owner extends object>(
  result: Result,
  key: InjectionKey<Owner>,
  owner: Owner,
) {
  if (isInComponent()) provideLocal(key, owner)
  return linkHandle(result, key, owner)
}

/** Like `asHandle`, but does not provide the state to descendants. */
export const linkHandle = <Result extends object, Owner>(
  result: Result,
  key: InjectionKey<Owner>,
  owner: Owner,
) => Object.assign(result, { [OWNER]: markRaw({ key, owner }) })

export function fromHandle<Owner>(handle: object, key: InjectionKey<Owner>, user: string, maker: string) {
  const held = (handle as { [OWNER]?: { key: unknown; owner: Owner } })[OWNER]
  return orThrow(held?.key === key ? held.owner : null, `${user} must be what ${maker}() returned`)
}

/**
 * The state behind the handle that a composable got as `parameter`, if it got one. For the error message, `user` names
 * that composable, and `maker` names the composable that returns such handles.
 */
export const givenOwner = <Owner>(
  handle: object | undefined,
  key: InjectionKey<Owner>,
  user: string,
  parameter: string,
  maker: string,
) => handle && fromHandle(handle, key, `The \`${parameter}\` of ${user}()`, maker)

/** The widget that a part belongs to: the one behind its `handle`, or else that of the root around it. */
export const widgetOf = <Widget>(key: InjectionKey<Widget>, family: string, part: string, handle?: object) =>
  handle
    ? fromHandle(handle, key, `The \`handle\` of <${part}>`, `use${family}`)
    : injectOwner(key, part, `${family}Root`)

/** What a component above this one provides, if any does. */
export const findAbove = <Value>(key: InjectionKey<Value>) =>
  (hasInjectionContext() && inject(key, null)) || undefined

/** What this component or one above it provides, if any does. */
export const findNearest = <Owner>(key: InjectionKey<Owner>) =>
  (isInComponent() && injectLocal(key, null)) || undefined

/** Like `givenOwner`, but without a handle it uses the nearest provided state, and throws if there is none. */
export function findOwner<Owner>(
  handle: object | undefined,
  key: InjectionKey<Owner>,
  user: string,
  parameter: string,
  maker: string,
): Owner {
  return orThrow(
    givenOwner(handle, key, user, parameter, maker) ?? findNearest(key),
    `${user}() found no ${parameter}: call it below ${maker}() or its component, or pass \`${parameter}\``,
  )
}
