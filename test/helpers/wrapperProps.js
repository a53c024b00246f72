import { toHandlerKey } from 'vue'
import { compileScript, parse } from 'vue/compiler-sfc'

/** The runtime props that the SFC compiler makes of `defineProps<Type>()` in this file, with Plinth's `name` imported. */
export function compileProps(filename, name, { type = name, generic = '' } = {}) {
  const source = `<script setup lang="ts" generic="${generic}">
    import type { ${name} } from 'plinth-vue'
    defineProps<${type}>()
  </script>`
  const { content } = compileScript(parse(source, { filename }).descriptor, { id: name })
  return new Function(`return ${content.match(/props: (\{.*\}),\s+setup\(/s)?.[1] ?? '{}'}`)()
}

/** Early versions of Vue 3.5 obey `@vue-ignore` only on a whole type. */
export const canIgnore = !compileProps('Probe.vue', 'Unused', { type: '{ /** @vue-ignore */ a: string }' }).a
  .type

/** Every part has these props, so the parts' own props types leave them out, except for that of `Primitive`. */
const SHARED = ['as', 'asChild', 'className']

/** Whether an attribute without a value is `true`. */
function isCast(declaration) {
  const types = [declaration?.type ?? declaration].flat()
  return types.includes(Boolean) && !types.slice(0, types.indexOf(Boolean)).includes(String)
}

/** For each part, how the props of a wrapper in this file would differ from its own props and events. */
export function wrapperFaults(Plinth, filename) {
  const parts = Object.entries(Plinth).filter(([, value]) => value.setup)
  return parts.map(([part, { props = {}, emits = [] }]) => {
    const compiled = compileProps(filename, `${part}Props`)
    const listeners = emits.map(toHandlerKey)
    const own = [...Object.keys(props), ...listeners].filter((name) => !SHARED.includes(name))
    const faults = {
      'is missing': own.filter((name) => !compiled[name]),
      'is not declared by the part': Object.keys(compiled).filter(
        (name) => !own.includes(name) && !(part === 'Primitive' && name in props),
      ),
      'is not cast': own.filter((name) => isCast(props[name]) && !isCast(compiled[name])),
      // Vue joins two listeners, such as `v-model:open` and `@update:open`, in an array.
      'takes no array: give its JSDoc `@vue-ignore`': listeners.filter(
        (name) => canIgnore && compiled[name]?.type,
      ),
    }
    return Object.entries(faults).flatMap(([fault, names]) =>
      names.map((name) => `${part}Props.${name} ${fault}`),
    )
  })
}
