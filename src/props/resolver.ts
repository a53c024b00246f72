import { nullAsAbsent } from '../reactivity/nullAsAbsent.js'
import type {
  ElementRef,
  ElementSlotProps,
  FunctionRef,
  MemberResolver,
  Props,
  Resolver,
  ResolverWith,
  RootRefParameter,
  RootReturnValue,
} from '../types.js'
import { mergeInto } from './mergeProps.js'
import { pick } from './pick.js'
import { useForkRef } from './useForkRef.js'
import { useRefCarrier, vaporRef } from '../vue/vaporRefs.js'

/** Turns an internal props function into a public `get*Props` resolver, which also sets the user's `slotRef`. */
export function resolver<Own = ElementSlotProps>(getProps: (external: Props) => Props, slotRef?: ElementRef) {
  const ref = slotRef ? useForkRef(slotRef) : undefined
  const carryRef = useRefCarrier()
  return ((external: Props = {}) => carryRef(mergeInto(getProps(external), { ref }))) as Resolver<Own>
}

/** Like `resolver`, but the user's props with these `names` are options, and are not passed to the element. */
export function resolverWith<Options, Own = object>(
  names: (keyof Options)[],
  getProps: (options: Options, external: Props) => Props,
  slotRef?: ElementRef,
) {
  const isAttribute = (key: string) => !names.includes(key as keyof Options)
  return resolver(
    (given) => getProps(nullAsAbsent(given) as Options, pick(given, isAttribute)),
    slotRef,
  ) as ResolverWith<Options, Own>
}

/** Like `resolver`, but the first argument says which member of a group the props are for. */
export function memberResolver<Options>(getProps: (member: Options, external: Props) => Props) {
  const carryRef = useRefCarrier()
  return ((member: Options, external: Props = {}) =>
    carryRef(getProps(member, external))) as MemberResolver<Options>
}

/** The ref among a resolver's props, for composables to return beside it. */
export function refOf(getProps: () => { ref?: FunctionRef }): FunctionRef {
  let ref: FunctionRef | undefined
  let slotRef: FunctionRef | undefined
  // Most of these refs are never called, so the real ref is created on the first call.
  return (target) => (slotRef ??= vaporRef((element) => (ref ??= getProps().ref)?.(element)))(target)
}

/** The `getRootProps` and `rootRef` of a composable that has one element. */
export function rootSlot(
  { rootRef }: RootRefParameter,
  getProps: (external: Props) => Props,
): RootReturnValue {
  const getRootProps = resolver(getProps, rootRef)
  return { getRootProps, rootRef: refOf(getRootProps) }
}

const ignore = () => {}

/**
 * Like `rootSlot`, for a root that has no ref of its own. It gets an empty ref, which Vapor needs to bind its
 * descendants.
 */
export const holderSlot = (refs: RootRefParameter, getProps: (external: Props) => Props) =>
  rootSlot(refs, (external) => mergeInto(getProps(external), { ref: ignore }))
