<script setup lang="ts">
import { Button, useForwardProps, type ButtonProps } from 'plinth-vue'
import type { ButtonHTMLAttributes, Component } from 'vue'

interface Props extends ButtonProps, /* @vue-ignore */ Omit<ButtonHTMLAttributes, keyof ButtonProps> {
  as?: string | Component
  asChild?: boolean
  tone?: 'plain' | 'danger'
}

const { tone = 'plain', ...rest } = defineProps<Props>()
const forwarded = useForwardProps(rest)
defineSlots<InstanceType<typeof Button>['$slots']>()
</script>

<template>
  <Button v-bind="forwarded" :class="tone">
    <template v-if="$slots.default" #default="state"><slot v-bind="state" /></template>
    <template v-if="$slots.render" #render="scope"><slot name="render" v-bind="scope" /></template>
  </Button>
</template>
