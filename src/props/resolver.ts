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

/** Gives an internal props function the public type of a `get*Props` resolver, and the user's slot ref. */
export function resolver<Own = ElementSlotProps>(getProps: (external: Props) => Props, slotRef?: ElementRef) {
  const ref = slotRef ? useForkRef(slotRef) : undefined
  const carryRef = useRefCarrier()
  return ((external: Props = {}) => carryRef(mergeInto(getProps(external), { ref }))) as Resolver<Own>
}

/** The same, for a resolver that takes the options of these `names` among the user's props. */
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

/** The same, for a resolver that is told which member of a group it is for. */
export function memberResolver<Options>(getProps: (member: Options, external: Props) => Props) {
  const carryRef = useRefCarrier()
  return ((member: Options, external: Props = {}) =>
    carryRef(getProps(member, external))) as MemberResolver<Options>
}

/** The ref among a resolver's props, for composables to return beside it. */
export function refOf(getProps: () => { ref?: FunctionRef }): FunctionRef {
  let ref: FunctionRef | undefined
  let slotRef: FunctionRef | undefined
  // Few are ever called, so each is made when it is.
  return (target) => (slotRef ??= vaporRef((element) => (ref ??= getProps().ref)?.(element)))(target)
}

/** What a composable with one element returns for it. */
export function rootSlot(
  { rootRef }: RootRefParameter,
  getProps: (external: Props) => Props,
): RootReturnValue {
  const getRootProps = resolver(getProps, rootRef)
  return { getRootProps, rootRef: refOf(getRootProps) }
}

const ignore = () => {}

/** The same, for a root that needs no ref of its own. In Vapor it must have one, for the elements in it to be bound. */
export const holderSlot = (refs: RootRefParameter, getProps: (external: Props) => Props) =>
  rootSlot(refs, (external) => mergeInto(getProps(external), { ref: ignore }))
