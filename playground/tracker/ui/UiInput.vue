<script setup lang="ts">
import { Input, useForwardProps, type InputProps } from 'plinth-vue'
import type { InputHTMLAttributes } from 'vue'

type Attributes = Pick<
  InputHTMLAttributes,
  'type' | 'placeholder' | 'autofocus' | 'autocomplete' | 'aria-label' | 'aria-required'
>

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
