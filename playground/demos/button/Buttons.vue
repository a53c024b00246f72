<script setup lang="ts">
import { useTimeoutFn } from '@vueuse/core'
import { Button, useButton } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'

const presses = ref(0)
const { isPending: busy, start: save } = useTimeoutFn(
  () => presses.value++,
  1500,
  {
    immediate: false,
  },
)
const { getRootProps } = useButton({ nativeButton: false })
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row">
      <Button
        class="demo-button"
        :disabled="busy"
        focusable-when-disabled
        @click="save()"
      >
        {{ busy ? 'Saving…' : 'Save' }}
      </Button>
      <Button class="demo-button" as="div" @click="presses++">A div</Button>
      <span
        class="demo-button"
        v-bind="getRootProps({ onClick: () => presses++ })"
      >
        A span
      </span>
    </div>
    <p class="demo-note">Pressed {{ presses }} times</p>
  </div>
</template>
