import { isProxy, isRef } from 'vue'
import { warn } from '../../src/warn.js'
import type { Wrapper } from '../../src/vue/useWrapper.js'

/** Whether `props` is a non-reactive copy. The rest of destructured props is a plain object too, but it has getters. */
const isCopy = (props: object, { declaredProps }: Wrapper) =>
  !isProxy(props) &&
  !isRef(props) &&
  Object.entries(Object.getOwnPropertyDescriptors(props)).some(
    ([name, { get }]) => !get && name in declaredProps,
  )

export function checkArguments(props: unknown, emit: unknown, wrapper: Wrapper) {
  if (Object(props) !== props)
    throw new TypeError(`[Plinth] useForwardProps() got ${props}. Give it what defineProps() returns.`)
  if (emit !== undefined && typeof emit !== 'function') {
    throw new TypeError(
      '[Plinth] The second argument of useForwardProps() is what defineEmits() returns. ' +
        'To leave a prop out, write `const { size, ...rest } = defineProps()` and give it `rest`.',
    )
  }
  if (typeof props === 'object' && isCopy(props!, wrapper)) {
    warn(
      'useForwardProps() got a copy of the props, which will never change. ' +
        'Give it a getter, as in useForwardProps(() => ({ ...props })).',
    )
  }
}
