<script setup lang="ts">
import { Input, useForwardProps, type InputProps } from 'plinth-vue'
import type { InputHTMLAttributes } from 'vue'

// Vue's type for `autocomplete` is a union too large for TypeScript to read as a prop.
type Attributes = Omit<InputHTMLAttributes, keyof InputProps | 'autocomplete'> & { autocomplete?: string }

interface Props extends InputProps, /* @vue-ignore */ Attributes {
  as?: 'input' | 'textarea'
}

const props = defineProps<Props>()
const forwarded = useForwardProps(props)
</script>

<template>
  <Input v-bind="forwarded" class="tk-control" />
</template>

<style scoped src="./control.css" />
<style scoped>
textarea.tk-control {
  height: 84px;
  resize: none;
}
</style>
