<script setup vapor>
import { useRender } from 'plinth-vue'

const render = useRender({ defaultTagName: 'b', state: { active: true }, props: { children: 'Tag' } })
</script>

<template>
  <component :is="render" />
</template>
