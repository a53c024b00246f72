<script setup lang="ts">
import { usePreviewCard } from 'plinth-vue'

const { mounted, getTriggerProps, getPositionerProps, getPopupProps } = usePreviewCard()
</script>

<template>
  <a href="#" v-bind="getTriggerProps()">Link</a>
  <div v-if="mounted" v-bind="getPositionerProps()"><div v-bind="getPopupProps()">Card</div></div>
</template>
