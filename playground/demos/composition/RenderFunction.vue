<script setup lang="ts">
import { mergeProps, useRender } from 'plinth-vue'
import { h, ref } from 'vue'
import '../theme.css'

const count = ref(0)

const Counter = useRender({
  state: () => ({ odd: count.value % 2 === 1 }),
  props: { type: 'button', onClick: () => count.value++ },
  render: (props, state) =>
    h(
      'button',
      mergeProps(props, { class: 'demo-button' }),
      `${count.value} is ${state.odd ? 'odd' : 'even'}`,
    ),
})
</script>

<template>
  <div class="demo-stage">
    <div><Counter /></div>
  </div>
</template>

<style scoped>
:deep([data-odd]) {
  background: var(--demo-tint);
}
</style>
