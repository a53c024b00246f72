<script setup vapor>
import { useMenuItem } from 'plinth-vue'

const { getRootProps, rootRef } = useMenuItem()
</script>

<template>
  <li :ref="rootRef" v-bind="getRootProps()"><slot /></li>
</template>
