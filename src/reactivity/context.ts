import { injectLocal, provideLocal } from '@vueuse/core'
import { hasInjectionContext, inject, markRaw, type InjectionKey } from 'vue'
import { isInComponent } from '../vue/instance.js'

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

/** The owner that a composable was given as a `parameter`, if it was. `maker` is the composable that returns one. */
export const givenOwner = <Owner>(
  handle: object | undefined,
  key: InjectionKey<Owner>,
  user: string,
  parameter: string,
  maker: string,
) => handle && fromHandle(handle, key, `The \`${parameter}\` of ${user}()`, maker)

/** The widget of a part of this family: that of its `handle`, or of the root around it. */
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

/** The owner that a composable was given, or else the nearest: in its own component or above it. */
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
