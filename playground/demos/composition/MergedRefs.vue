<script setup lang="ts">
import { useRender } from 'plinth-vue'
import { ref, shallowRef } from 'vue'
import '../theme.css'

const inner = shallowRef<HTMLElement>()
const outer = shallowRef<HTMLElement>()
const width = ref<number>()

const props: useRender.ElementProps<'button'> = {
  class: 'demo-button',
  onClick: () => (width.value = inner.value?.offsetWidth),
}
const Measured = useRender({
  defaultTagName: 'button',
  ref: [inner, outer],
  props: { ...props, children: 'Measure me' },
})
</script>

<template>
  <div class="demo-stage">
    <Measured />
    <p class="demo-note">
      {{ width ? `This ${outer?.localName} is ${width} px wide` : '' }}
    </p>
  </div>
</template>
