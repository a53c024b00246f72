<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'

defineEmits<{ pick: [text: string] }>()
</script>

<template>
  <Menu.Root>
    <Menu.Trigger>Entry</Menu.Trigger>
    <Menu.Positioner side="bottom">
      <Menu.Popup><Menu.Item @click="$emit('pick', 'Entry: Copy')">Copy</Menu.Item></Menu.Popup>
    </Menu.Positioner>
  </Menu.Root>
  <!-- Without types this wrong prop would pass, and vue-tsc would report the unused directive. -->
  <!-- @vue-expect-error -->
  <Menu.Root :modal="'sometimes'" />
</template>
